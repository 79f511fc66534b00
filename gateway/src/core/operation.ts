import type { DocumentNode, GraphQLFormattedError, OperationTypeNode } from 'graphql';

export type Variables = Record<string, unknown>;

/** A GraphQL request, as every transport carries it. */
export interface GraphQLParameters {
  query?: string | undefined;
  operationName?: string | undefined;
  variables?: Variables | undefined;
  extensions?: Record<string, unknown> | undefined;
}

export interface HttpRequest {
  method: string;
  /** The URL's query string, with its "?", or "". */
  search: string;
  /** The parsed JSON of a POST. */
  body: unknown;
}

/** A well-formed request, with its persisted query looked up and its text parsed. Nothing else is checked yet. */
export interface ParsedRequest {
  kind: 'parsed';
  /** Identifies the document's text. */
  hash: string;
  text: string;
  document: DocumentNode;
  operationName: string | undefined;
  variables: Variables;
  /** It has both a hash and a text. Its response must not be cached, or a repeat would not register the text again. */
  registersQuery: boolean;
}

/** Why a request does not run. The response is `{ errors }`, with no `data`. */
export interface Rejection {
  kind: 'rejected';
  errors: readonly GraphQLFormattedError[];
  errorCodes: readonly string[];
  /** Under `application/graphql-response+json`. */
  status: number;
  /** The fault is in the operation and not in the request's form, so under `application/json` the status is 200. */
  isWellFormed: boolean;
  /** The `Allow` header of a 405. */
  allow?: string | undefined;
}

export interface AdmitOptions {
  /** Whether the transport can deliver deferred parts. If not, `@defer` is checked and then ignored. */
  canDefer: boolean;
}

/** What metrics need to know of an operation. It is small enough to keep beside a cached response. */
export interface OperationSummary {
  name: string | undefined;
  type: OperationTypeNode;
  deprecatedFields: readonly string[];
}

export interface PlannedFetch {
  subgraph: string;
  query: string;
}

/** What it takes to open an admitted subscription at its subgraph. */
export interface SubscriptionPlan {
  source: PlannedFetch & { variables: Variables };
  /** The fetches that may complete each event. */
  joins: readonly PlannedFetch[];
  /** Enough to admit it again under a new supergraph, without the variables that the operation does not define. */
  parameters: GraphQLParameters;
  /** The variables after coercion, with defaults filled in. Equal texts with equal values select the same. */
  values: Variables;
}
