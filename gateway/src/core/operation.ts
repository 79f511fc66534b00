import type { DocumentNode, OperationTypeNode } from 'graphql';

export type Variables = Record<string, unknown>;

/** A GraphQL request, as every transport carries it. */
export interface GraphQLParameters {
  query?: string | undefined;
  /** A persisted query's hash, or its id in the safelist. */
  id?: string | undefined;
  operationName?: string | undefined;
  variables: Variables;
}

/** A well-formed request, with its persisted query looked up and its text parsed. Nothing else is checked yet. */
export interface ParsedRequest {
  text: string;
  document: DocumentNode;
  operationName: string | undefined;
  variables: Variables;
}

/** An operation as usage reports name it: without its aliases, strings, numbers, lists and input objects. */
export interface Signature {
  key: string;
  fieldsByType: Record<string, { fieldNames: string[]; isInterface: boolean }>;
}

/** What metrics need to know of an operation. It is small enough to keep beside a cached response. */
export interface OperationSummary {
  name: string | undefined;
  type: OperationTypeNode;
  deprecatedFields: readonly string[];
  /** Only while usage is reported. */
  signature?: Signature | undefined;
}

export interface PlannedFetch {
  subgraph: string;
  query: string;
  /** It selects a field that `@authenticated` or `@requiresScopes` guards. */
  isProtected: boolean;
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
  /** Tells apart clients who are denied different fields, or have different `@override` labels on. */
  variant: string;
}
