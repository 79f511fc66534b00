import { hash } from 'node:crypto';
import type { FetchNode, PlanNode } from '@apollo/query-planner';
import { Kind, parse } from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import type { Client as Caller } from '../core/client.ts';
import type { Graph, GraphQLParameters } from '../graph/graph.ts';
import type { Admitted, Variables } from '../operations/operation.ts';
import type { Subgraph } from '../subgraphs/subgraph.ts';
import type { Links } from './link.ts';

/** Where a subscription's events come from, how they are joined, and who may share them. */
export interface Route {
  graph: Graph;
  admitted: Admitted;
  /** Enough to admit it again when the supergraph changes. */
  parameters: GraphQLParameters;
  subgraph: Subgraph;
  payload: SubscribePayload;
  /** Whose credentials the joins carry. Nobody's, unless they read a private field. */
  joinAs: Caller;
  /** Subscribers with the same key get the same bytes. */
  feedKey: string;
  /** Set where viewers have feeds of their own, but equal events can still be joined once for all of them. */
  joinKey: string | undefined;
  /** It follows one bare value, so someone who joins late starts with the latest. */
  isState: boolean;
}

function fetchesIn(node: PlanNode | undefined): FetchNode[] {
  switch (node?.kind) {
    case 'Fetch':
      return [node];
    case 'Flatten':
      return fetchesIn(node.node);
    case 'Sequence':
    case 'Parallel':
      return node.nodes.flatMap(fetchesIn);
    case 'Condition':
      return [node.ifClause, node.elseClause].flatMap(fetchesIn);
    default:
      return [];
  }
}

function selectsBareValue({ operation }: FetchNode): boolean {
  return parse(operation, { noLocation: true }).definitions.every(
    (definition) =>
      definition.kind === Kind.OPERATION_DEFINITION &&
      definition.selectionSet.selections.every((field) => field.kind === Kind.FIELD && !field.selectionSet),
  );
}

function pick(variables: Variables, names: readonly string[]): Variables {
  return Object.fromEntries(Object.entries(variables).filter(([name]) => names.includes(name)));
}

function keyOf(...parts: unknown[]): string {
  return hash('sha256', JSON.stringify(parts), 'base64');
}

/** Undefined for a query or a mutation. */
export async function routeOf(
  graph: Graph,
  admitted: Admitted,
  caller: Caller,
  links: Links,
): Promise<Route | undefined> {
  const { plan, operation, values } = admitted;
  if (plan.node?.kind !== 'Subscription') return undefined;
  const { primary, rest } = plan.node;
  const subgraph = graph.subgraph(primary.serviceName);

  const hasCredentials = Object.values(caller.credentials).some(Boolean);
  // Awaited for everyone, so that a stream opens only once its subgraph is connected, and misses no write that follows.
  const privacy = await links.to(subgraph).privacy();
  const isPrivate = ({ serviceName, operation }: FetchNode): boolean =>
    hasCredentials && graph.subgraph(serviceName).knowsViewer && (serviceName !== subgraph.name || privacy(operation));
  const [hasPrivateEvents, hasPrivateJoins] = [isPrivate(primary), fetchesIn(rest).some(isPrivate)];
  const viewer = { ...caller, wantsExplanation: false };
  const nobody = { ...viewer, credentials: {} };

  const variables = pick(admitted.variables, Object.keys(values));
  const parameters = { query: operation.text, operationName: operation.summary.name, variables };
  const operationKey = keyOf(parameters.query, parameters.operationName, values, subgraph.url, primary.operation);
  const isState = selectsBareValue(primary);
  // A private value is never replayed: its viewer may have signed out since.
  const owner = [caller.credentials, hasPrivateEvents, isState && Math.random()];
  return {
    graph,
    admitted: { ...admitted, variables },
    parameters,
    subgraph,
    payload: {
      query: primary.operation,
      variables: pick(variables, primary.variableUsages ?? []),
      extensions: { headers: subgraph.headersFor(hasPrivateEvents ? viewer : nobody) },
    },
    joinAs: hasPrivateJoins ? viewer : nobody,
    feedKey: hasPrivateEvents || hasPrivateJoins ? keyOf(operationKey, owner) : operationKey,
    joinKey: hasPrivateEvents && !hasPrivateJoins ? operationKey : undefined,
    isState,
  };
}
