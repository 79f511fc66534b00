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
  /** The whole JSON body, which is also what tells one fetch from another. */
  body: string;
  query: string;
  isMutation: boolean;
}

/** The body of a subgraph's response, or one event of its subscription. */
export interface SubgraphResponse {
  data?: Data | null | undefined;
  errors?: readonly GraphQLFormattedError[] | undefined;
  extensions?:
    | { warnings?: Warning[]; explain?: { upstreamCalls?: unknown[] }; cacheTags?: string[]; invalidate?: string[] }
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
}

/** The fetch step, bound to one client's request. It never rejects: a failure is a response with errors and no data. */
export type Fetcher = (request: SubgraphRequest) => FetchResult | Promise<FetchResult>;

/** What a client is told when a subgraph is down, late or unreadable. */
export function subgraphUnavailable(service: string): GraphQLFormattedError {
  return { message: `The ${service} service is unavailable.`, extensions: { code: 'SUBGRAPH_UNAVAILABLE', service } };
}
