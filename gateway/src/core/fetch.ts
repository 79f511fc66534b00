import type { Warning } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';
import type { Freshness } from './freshness.ts';
import type { Data } from './json.ts';

/** A subgraph as the supergraph names it. */
export interface SubgraphEndpoint {
  name: string;
  routingUrl: string | undefined;
}

export interface SubgraphRequest {
  subgraph: string;
  query: string;
  /** Short, and the same for queries that differ only in their names. */
  queryId: string;
  /** The members of a JSON object, without its braces. The representations are not among them. */
  variables: string;
  /** For a fetch of entities, each one's key and required fields as JSON. */
  representations: readonly string[] | undefined;
  isMutation: boolean;
  /** It touches a protected field, so the subgraph is told who is asking. */
  isProtected: boolean;
}

export function bodyOf({ query, variables, representations }: SubgraphRequest): string {
  const entities = representations ? `"representations":[${representations.join()}]${variables && ','}` : '';
  return `{"query":${JSON.stringify(query)},"variables":{${entities}${variables}}}`;
}

/** What a subgraph may say of a response beyond its headers, or of one entity in it. */
export interface Annotations {
  warnings?: Warning[] | undefined;
  cacheTags?: string[] | undefined;
}

/** The body of a subgraph's response, or one event of its subscription. */
export interface SubgraphResponse {
  data?: Data | null | undefined;
  errors?: readonly GraphQLFormattedError[] | undefined;
  extensions?:
    | (Annotations & {
        /** In the order of `_entities`. Each member stands in for the whole response's. */
        entities?: ((Annotations & { maxAge?: number }) | null)[];
        explain?: { upstreamCalls?: unknown[] };
        invalidate?: string[];
      })
    | undefined;
}

export type FetchSource = 'network' | 'cache' | 'merged';

export interface FetchResult {
  /** Execution writes into it, so each request needs a copy of its own. */
  response: SubgraphResponse;
  source: FetchSource;
  freshness: Freshness;
  /** What outdates the response. Execution gathers these without reading them. */
  cacheTags?: readonly string[] | undefined;
  setCookies?: readonly string[] | undefined;
  /** How many of the entities the subgraph did not have to be asked for, if it was asked for others. */
  reusedEntities?: number | undefined;
}

/** The fetch step, bound to one client's request. It never rejects: a failure is a response with errors and no data. */
export type Fetcher = (request: SubgraphRequest) => FetchResult | Promise<FetchResult>;

/** What a client is told when a subgraph is down, late or unreadable. */
export function subgraphUnavailable(service: string): GraphQLFormattedError {
  return { message: `The ${service} service is unavailable.`, extensions: { code: 'SUBGRAPH_UNAVAILABLE', service } };
}
