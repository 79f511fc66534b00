// Generated from the registry's schema and src/api/operations.graphql by `npm run compose`. Do not edit.
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
export type Action =
  | 'PUBLISH'
  | 'ROLLBACK'
  | 'REMOVE'
  | 'IMPORT';

export type Result =
  | 'REPLACED'
  /** It was already so. */
  | 'UNCHANGED'
  | 'REFUSED'
  /** A dry run passed. */
  | 'REHEARSED';

export type Grade =
  | 'BREAKING'
  | 'DANGEROUS'
  | 'SAFE';

export type OperationOrder =
  | 'REQUESTS'
  | 'ERRORS'
  /** By mean time. */
  | 'SLOWEST'
  /** By the time that all its requests took. */
  | 'TOTAL_TIME';

export type Role =
  | 'ADMIN'
  /** Reads, checks, and publishes its own subgraphs. */
  | 'PUBLISHER'
  /** Reads, checks, and publishes operations to safelists. */
  | 'OPERATIONS'
  /** Reads and checks. */
  | 'READER'
  /** Polls for supergraphs, and reports usage. */
  | 'GATEWAY'
  /** Names a client at the gateways, and can do nothing here. */
  | 'CLIENT';

export type SessionQueryVariables = Exact<{ [key: string]: never; }>;


export type SessionQuery = { viewer: { name: string, role: Role, subgraphs: Array<string> }, graphs: Array<{ id: string, variants: Array<{ ref: string }> }> };

export type OverviewQueryVariables = Exact<{
  graph: string;
  variant: string;
}>;


export type OverviewQuery = { graph: { variant: { supergraphHash: string, subgraphs: Array<{ name: string, url: string | null, hash: string | null, updatedAt: string, publication: { author: string, git: { commit: string | null } } }>, gateways: Array<{ name: string, isCurrent: boolean, supergraphHash: string | null, lastSeenAt: string }>, stats: { requests: number, errors: number, cacheHits: number, meanMs: number | null, p50Ms: number | null, p95Ms: number | null }, timeline: Array<{ start: string, stats: { requests: number, errors: number, p50Ms: number | null, p95Ms: number | null } }>, clients: Array<{ name: string, versions: Array<string>, lastUsedAt: string, stats: { requests: number, errors: number, cacheHits: number, meanMs: number | null, p50Ms: number | null, p95Ms: number | null } }> } | null } | null };

export type SubgraphQueryVariables = Exact<{
  graph: string;
  variant: string;
  name: string;
}>;


export type SubgraphQuery = { graph: { variant: { subgraph: { url: string | null, sdl: string | null, updatedAt: string } | null } | null } | null };

export type ElementsQueryVariables = Exact<{
  graph: string;
  variant: string;
}>;


export type ElementsQuery = { graph: { variant: { elements: Array<{ coordinate: string, kind: string, type: string | null, description: string | null, deprecationReason: string | null, subgraphs: Array<string>, requests: number, clientCount: number, isSafelisted: boolean }> } | null } | null };

export type ElementUsageQueryVariables = Exact<{
  graph: string;
  variant: string;
  coordinate: string;
}>;


export type ElementUsageQuery = { graph: { variant: { usageOf: { safelistedCount: number, safelisted: Array<string>, clients: Array<{ name: string, versions: Array<string>, requests: number, lastUsedAt: string, operationCount: number, operations: Array<{ id: string, name: string, requests: number }> }> } } | null } | null };

export type OperationsQueryVariables = Exact<{
  graph: string;
  variant: string;
  hours: number;
  order: OperationOrder;
  client?: string | null | undefined;
  search?: string | null | undefined;
}>;


export type OperationsQuery = { graph: { variant: { clients: Array<{ name: string }>, timeline: Array<{ start: string, stats: { requests: number, errors: number, p50Ms: number | null, p95Ms: number | null } }>, operations: Array<{ id: string, name: string, stats: { requests: number, errors: number, cacheHits: number, meanMs: number | null, p50Ms: number | null, p95Ms: number | null } }> } | null } | null };

export type OperationQueryVariables = Exact<{
  graph: string;
  variant: string;
  id: string;
}>;


export type OperationQuery = { graph: { variant: { operation: { name: string, signature: string, clients: Array<string>, lastUsedAt: string, stats: { requests: number, errors: number, cacheHits: number, meanMs: number | null, p50Ms: number | null, p95Ms: number | null } } | null, timeline: Array<{ start: string, stats: { requests: number, errors: number, p50Ms: number | null, p95Ms: number | null } }> } | null } | null };

export type SafelistQueryVariables = Exact<{
  graph: string;
  variant: string;
  search?: string | null | undefined;
}>;


export type SafelistQuery = { graph: { variant: { safelistSize: number, safelist: Array<{ id: string, name: string, body: string, author: string, createdAt: string }> } | null } | null };

export type ChecksQueryVariables = Exact<{
  graph: string;
  variant: string;
  after?: string | null | undefined;
  first: number;
}>;


export type ChecksQuery = { graph: { variant: { checks: Array<{ id: string, passed: boolean, isDryRun: boolean, createdAt: string, author: string, git: { commit: string | null, branch: string | null }, steps: Array<{ subgraph: string }> }> } | null } | null };

export type CheckQueryVariables = Exact<{
  id: string;
}>;


export type CheckQuery = { check: { ref: string, passed: boolean, createdAt: string, author: string, notes: Array<string>, operationCount: number, mayApprove: boolean, git: { commit: string | null, branch: string | null, message: string | null }, steps: Array<{ subgraph: string, action: Action, sdl: string | null, diff: string | null }>, problems: Array<{ code: string, message: string, places: Array<{ subgraph: string | null, file: string, line: number | null }> }>, changes: Array<{ id: string, grade: Grade, message: string, needsApproval: boolean, isUnused: boolean, remark: string | null, approval: string | null, usage: { safelistedCount: number, safelisted: Array<string>, clients: Array<{ name: string, versions: Array<string>, requests: number, lastUsedAt: string, operationCount: number, operations: Array<{ id: string, name: string, requests: number }> }> } | null }>, approvals: Array<{ change: string, author: string, createdAt: string }> } | null };

export type HistoryQueryVariables = Exact<{
  graph: string;
  variant: string;
  subgraph?: string | null | undefined;
  after?: string | null | undefined;
  first: number;
}>;


export type HistoryQuery = { graph: { variant: { publications: Array<{ id: string, action: Action, createdAt: string, author: string, git: { commit: string | null, message: string | null }, check: { id: string, changes: Array<{ id: string, grade: Grade, message: string }> }, versions: Array<{ id: string, name: string, diff: string | null, isLive: boolean, earlier: Array<{ hash: string | null } | null> }> }> } | null } | null };

export type ApproveMutationVariables = Exact<{
  id: string;
  reason: string;
}>;


export type ApproveMutation = { approveCheck: { id: string } };

export type RollBackMutationVariables = Exact<{
  ref: string;
  subgraph: string;
  ifLive: string;
  force: boolean;
}>;


export type RollBackMutation = { publish: { result: Result, check: { id: string } } };

export type StatsFragment = { requests: number, errors: number, cacheHits: number, meanMs: number | null, p50Ms: number | null, p95Ms: number | null };

export type PointFragment = { start: string, stats: { requests: number, errors: number, p50Ms: number | null, p95Ms: number | null } };

export type UsageFragment = { safelistedCount: number, safelisted: Array<string>, clients: Array<{ name: string, versions: Array<string>, requests: number, lastUsedAt: string, operationCount: number, operations: Array<{ id: string, name: string, requests: number }> }> };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const StatsFragmentDoc = new TypedDocumentString(`
    fragment Stats on Stats {
  requests
  errors
  cacheHits
  meanMs
  p50Ms
  p95Ms
}
    `, {"fragmentName":"Stats"}) as unknown as TypedDocumentString<StatsFragment, unknown>;
export const PointFragmentDoc = new TypedDocumentString(`
    fragment Point on TimelinePoint {
  start
  stats {
    requests
    errors
    p50Ms
    p95Ms
  }
}
    `, {"fragmentName":"Point"}) as unknown as TypedDocumentString<PointFragment, unknown>;
export const UsageFragmentDoc = new TypedDocumentString(`
    fragment Usage on Usage {
  safelistedCount
  safelisted
  clients {
    name
    versions
    requests
    lastUsedAt
    operationCount
    operations {
      id
      name
      requests
    }
  }
}
    `, {"fragmentName":"Usage"}) as unknown as TypedDocumentString<UsageFragment, unknown>;
export const SessionDocument = new TypedDocumentString(`
    query Session {
  viewer {
    name
    role
    subgraphs
  }
  graphs {
    id
    variants {
      ref
    }
  }
}
    `) as unknown as TypedDocumentString<SessionQuery, SessionQueryVariables>;
export const OverviewDocument = new TypedDocumentString(`
    query Overview($graph: ID!, $variant: String!) {
  graph(id: $graph) {
    variant(name: $variant) {
      supergraphHash
      subgraphs {
        name
        url
        hash
        updatedAt
        publication {
          author
          git {
            commit
          }
        }
      }
      gateways {
        name
        isCurrent
        supergraphHash
        lastSeenAt
      }
      stats {
        ...Stats
      }
      timeline {
        ...Point
      }
      clients {
        name
        versions
        lastUsedAt
        stats {
          ...Stats
        }
      }
    }
  }
}
    fragment Stats on Stats {
  requests
  errors
  cacheHits
  meanMs
  p50Ms
  p95Ms
}
fragment Point on TimelinePoint {
  start
  stats {
    requests
    errors
    p50Ms
    p95Ms
  }
}`) as unknown as TypedDocumentString<OverviewQuery, OverviewQueryVariables>;
export const SubgraphDocument = new TypedDocumentString(`
    query Subgraph($graph: ID!, $variant: String!, $name: ID!) {
  graph(id: $graph) {
    variant(name: $variant) {
      subgraph(name: $name) {
        url
        sdl
        updatedAt
      }
    }
  }
}
    `) as unknown as TypedDocumentString<SubgraphQuery, SubgraphQueryVariables>;
export const ElementsDocument = new TypedDocumentString(`
    query Elements($graph: ID!, $variant: String!) {
  graph(id: $graph) {
    variant(name: $variant) {
      elements {
        coordinate
        kind
        type
        description
        deprecationReason
        subgraphs
        requests
        clientCount
        isSafelisted
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ElementsQuery, ElementsQueryVariables>;
export const ElementUsageDocument = new TypedDocumentString(`
    query ElementUsage($graph: ID!, $variant: String!, $coordinate: String!) {
  graph(id: $graph) {
    variant(name: $variant) {
      usageOf(coordinate: $coordinate) {
        ...Usage
      }
    }
  }
}
    fragment Usage on Usage {
  safelistedCount
  safelisted
  clients {
    name
    versions
    requests
    lastUsedAt
    operationCount
    operations {
      id
      name
      requests
    }
  }
}`) as unknown as TypedDocumentString<ElementUsageQuery, ElementUsageQueryVariables>;
export const OperationsDocument = new TypedDocumentString(`
    query Operations($graph: ID!, $variant: String!, $hours: Int!, $order: OperationOrder!, $client: String, $search: String) {
  graph(id: $graph) {
    variant(name: $variant) {
      clients(hours: $hours) {
        name
      }
      timeline(hours: $hours, client: $client) {
        ...Point
      }
      operations(hours: $hours, order: $order, client: $client, search: $search) {
        id
        name
        stats {
          ...Stats
        }
      }
    }
  }
}
    fragment Stats on Stats {
  requests
  errors
  cacheHits
  meanMs
  p50Ms
  p95Ms
}
fragment Point on TimelinePoint {
  start
  stats {
    requests
    errors
    p50Ms
    p95Ms
  }
}`) as unknown as TypedDocumentString<OperationsQuery, OperationsQueryVariables>;
export const OperationDocument = new TypedDocumentString(`
    query Operation($graph: ID!, $variant: String!, $id: ID!) {
  graph(id: $graph) {
    variant(name: $variant) {
      operation(id: $id, hours: 168) {
        name
        signature
        clients
        lastUsedAt
        stats {
          ...Stats
        }
      }
      timeline(hours: 168, operation: $id) {
        ...Point
      }
    }
  }
}
    fragment Stats on Stats {
  requests
  errors
  cacheHits
  meanMs
  p50Ms
  p95Ms
}
fragment Point on TimelinePoint {
  start
  stats {
    requests
    errors
    p50Ms
    p95Ms
  }
}`) as unknown as TypedDocumentString<OperationQuery, OperationQueryVariables>;
export const SafelistDocument = new TypedDocumentString(`
    query Safelist($graph: ID!, $variant: String!, $search: String) {
  graph(id: $graph) {
    variant(name: $variant) {
      safelistSize
      safelist(search: $search) {
        id
        name
        body
        author
        createdAt
      }
    }
  }
}
    `) as unknown as TypedDocumentString<SafelistQuery, SafelistQueryVariables>;
export const ChecksDocument = new TypedDocumentString(`
    query Checks($graph: ID!, $variant: String!, $after: ID, $first: Int!) {
  graph(id: $graph) {
    variant(name: $variant) {
      checks(first: $first, after: $after) {
        id
        passed
        isDryRun
        createdAt
        author
        git {
          commit
          branch
        }
        steps {
          subgraph
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ChecksQuery, ChecksQueryVariables>;
export const CheckDocument = new TypedDocumentString(`
    query Check($id: ID!) {
  check(id: $id) {
    ref
    passed
    createdAt
    author
    notes
    operationCount
    mayApprove
    git {
      commit
      branch
      message
    }
    steps {
      subgraph
      action
      sdl
      diff
    }
    problems {
      code
      message
      places {
        subgraph
        file
        line
      }
    }
    changes {
      id
      grade
      message
      needsApproval
      isUnused
      remark
      approval
      usage {
        ...Usage
      }
    }
    approvals {
      change
      author
      createdAt
    }
  }
}
    fragment Usage on Usage {
  safelistedCount
  safelisted
  clients {
    name
    versions
    requests
    lastUsedAt
    operationCount
    operations {
      id
      name
      requests
    }
  }
}`) as unknown as TypedDocumentString<CheckQuery, CheckQueryVariables>;
export const HistoryDocument = new TypedDocumentString(`
    query History($graph: ID!, $variant: String!, $subgraph: String, $after: ID, $first: Int!) {
  graph(id: $graph) {
    variant(name: $variant) {
      publications(subgraph: $subgraph, first: $first, after: $after) {
        id
        action
        createdAt
        author
        git {
          commit
          message
        }
        check {
          id
          changes {
            id
            grade
            message
          }
        }
        versions {
          id
          name
          diff
          isLive
          earlier(first: 1) {
            hash
          }
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<HistoryQuery, HistoryQueryVariables>;
export const ApproveDocument = new TypedDocumentString(`
    mutation Approve($id: ID!, $reason: String!) {
  approveCheck(id: $id, reason: $reason) {
    id
  }
}
    `) as unknown as TypedDocumentString<ApproveMutation, ApproveMutationVariables>;
export const RollBackDocument = new TypedDocumentString(`
    mutation RollBack($ref: ID!, $subgraph: String!, $ifLive: ID!, $force: Boolean!) {
  publish(
    ref: $ref
    steps: [{subgraph: $subgraph, action: ROLLBACK, ifLive: $ifLive}]
    force: $force
  ) {
    result
    check {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RollBackMutation, RollBackMutationVariables>;