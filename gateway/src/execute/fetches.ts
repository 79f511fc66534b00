import { hash } from 'node:crypto';
import type { Warning } from '@backline/service';
import { OperationTypeNode } from 'graphql';
import { type FetchNode, memoize } from '../apollo/plan.ts';
import type { FetchResult, FetchSource, SubgraphResponse } from '../core/fetch.ts';
import { type Freshness, strictest } from '../core/freshness.ts';
import type { Variables } from '../core/operation.ts';
import type { ExecutionContext } from '../core/result.ts';

/** One line of `extensions.explain`. */
export interface FetchReport {
  subgraph: string;
  operation: string;
  /** How many distinct entities it was for. */
  entities: number | undefined;
  /** How many of those came from the cache, if the others did not. */
  reusedEntities: number | undefined;
  durationMs: number;
  cached: boolean;
  source: FetchSource;
  upstreamCalls: unknown[];
}

/** 132 bits, so that nobody can write two queries with one id. */
const ID_LENGTH = 22;

const queryIdOf = memoize(({ operation }: FetchNode) =>
  hash('sha256', operation.replace(/^query\s*\w*/, ''), 'base64url').slice(0, ID_LENGTH),
);

function membersOf({ variableUsages = [] }: FetchNode, variables: Variables): string {
  let members = '';
  for (const name of variableUsages) {
    const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
    if (value !== undefined) members += `${members && ','}"${name}":${JSON.stringify(value)}`;
  }
  return members;
}

/** Sends one operation's fetches, and adds up what they say of the response as a whole. */
export class Fetches {
  readonly warnings: Warning[] = [];
  readonly cacheTags: string[] = [];
  readonly setCookies: string[] = [];
  /** Filled only when the client asked for an explanation. */
  readonly reports: FetchReport[] = [];
  /** Undefined until a subgraph has been asked. */
  freshness: Freshness | undefined;
  readonly #context: ExecutionContext;
  readonly #variables: Variables;

  constructor(context: ExecutionContext, variables: Variables) {
    this.#context = context;
    this.#variables = variables;
  }

  /** `contextValues` are those of `@fromContext`, which the plan takes as variables. */
  async send(node: FetchNode, representations?: string[], contextValues?: Variables): Promise<SubgraphResponse> {
    const { fetch, wantsExplanation } = this.#context;
    const startedAt = wantsExplanation ? performance.now() : 0;
    const result = await fetch({
      subgraph: node.serviceName,
      query: node.operation,
      queryId: queryIdOf(node),
      variables: membersOf(node, contextValues ? { ...this.#variables, ...contextValues } : this.#variables),
      representations,
      isMutation: node.operationKind === OperationTypeNode.MUTATION,
      isProtected: node.isProtected === true,
    });
    const { response, freshness, cacheTags, setCookies } = result;
    this.freshness = strictest(this.freshness, freshness);
    if (cacheTags) for (const tag of cacheTags) this.cacheTags.push(tag);
    if (setCookies) this.setCookies.push(...setCookies);
    this.noteWarnings(response);
    if (wantsExplanation) this.#report(node, result, representations?.length, performance.now() - startedAt);
    return response;
  }

  noteWarnings({ extensions }: SubgraphResponse): void {
    if (!Array.isArray(extensions?.warnings)) return;
    for (const { code, upstream } of extensions.warnings.filter(Boolean)) {
      const isKnown = this.warnings.some((known) => known.code === code && known.upstream === upstream);
      if (!isKnown) this.warnings.push({ code, upstream });
    }
  }

  #report(node: FetchNode, result: FetchResult, entities: number | undefined, durationMs: number): void {
    const { response, source, reusedEntities } = result;
    this.reports.push({
      subgraph: node.serviceName,
      operation: node.operation,
      entities,
      reusedEntities,
      durationMs: Math.round(durationMs * 10) / 10,
      cached: source === 'cache',
      source,
      upstreamCalls: (source !== 'cache' && response.extensions?.explain?.upstreamCalls) || [],
    });
  }
}
