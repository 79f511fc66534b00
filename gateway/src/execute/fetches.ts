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
  /** How many distinct entity keys were sent. */
  entities: number | undefined;
  durationMs: number;
  cached: boolean;
  source: FetchSource;
  upstreamCalls: unknown[];
}

const openingOf = memoize(({ operation }: FetchNode) => `{"query":${JSON.stringify(operation)},"variables":{`);

/** Representations come as JSON already, since that is how repeats were found. */
function bodyOf(node: FetchNode, variables: Variables, representations?: string[]): string {
  const members = representations ? [`"representations":[${representations.join()}]`] : [];
  for (const name of node.variableUsages ?? []) {
    const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
    if (value !== undefined) members.push(`"${name}":${JSON.stringify(variables[name])}`);
  }
  return `${openingOf(node)}${members.join()}}}`;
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

  async send(node: FetchNode, representations?: string[]): Promise<SubgraphResponse> {
    const { fetch, wantsExplanation } = this.#context;
    const startedAt = wantsExplanation ? performance.now() : 0;
    const result = await fetch({
      subgraph: node.serviceName,
      body: bodyOf(node, this.#variables, representations),
      query: node.operation,
      isMutation: node.operationKind === OperationTypeNode.MUTATION,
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

  #report(node: FetchNode, { response, source }: FetchResult, entities: number | undefined, durationMs: number): void {
    this.reports.push({
      subgraph: node.serviceName,
      operation: node.operation,
      entities,
      durationMs: Math.round(durationMs * 10) / 10,
      cached: source === 'cache',
      source,
      upstreamCalls: (source !== 'cache' && response.extensions?.explain?.upstreamCalls) || [],
    });
  }
}
