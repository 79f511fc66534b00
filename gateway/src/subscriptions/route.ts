import { hash } from 'node:crypto';
import { Kind, parse } from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import { type Client, hasCredentials } from '../core/client.ts';
import type { PlannedFetch } from '../core/operation.ts';
import type { Subgraph } from '../fetch/subgraph.ts';
import { subgraphNamed } from '../fetch/subgraphs.ts';
import type { Subscribed } from '../pipeline/pipeline.ts';
import type { Links } from './link.ts';

/** Shared feeds spend upstream budgets as one client, and not as whoever subscribed first. */
const SHARED_FEEDS_TAG = 'shared-feeds';

/** Where a subscription's events come from, how they are joined, and who may share them. */
export interface Route {
  kind: 'routed';
  subscribed: Subscribed;
  subgraph: Subgraph;
  payload: SubscribePayload;
  /** Whose credentials the joins carry. Nobody's, unless they read a private field. */
  joinAs: Client;
  /** Subscribers with the same key get the same bytes. */
  feedKey: string;
  /** Set where viewers have feeds of their own, but equal events can still be joined once for all of them. */
  joinKey: string | undefined;
  /** It follows one bare value, so someone who joins late starts with the latest. */
  isState: boolean;
}

function selectsBareValue(query: string): boolean {
  return parse(query, { noLocation: true }).definitions.every(
    (definition) =>
      definition.kind === Kind.OPERATION_DEFINITION &&
      definition.selectionSet.selections.every((field) => field.kind === Kind.FIELD && !field.selectionSet),
  );
}

function keyOf(...parts: unknown[]): string {
  return hash('sha256', JSON.stringify(parts), 'base64');
}

export async function routeOf(subscribed: Subscribed, client: Client, links: Links): Promise<Route> {
  const { subgraphs } = subscribed.graph;
  const { source, joins, parameters, values } = subscribed.plan;
  const subgraph = subgraphNamed(subgraphs, source.subgraph);

  // Awaited for everyone, so that a stream opens only once its subgraph is connected, and misses no write that follows.
  const privacy = await links.to(subgraph).privacy();
  const isPrivate = (fetch: PlannedFetch): boolean =>
    hasCredentials(client.credentials) &&
    subgraphNamed(subgraphs, fetch.subgraph).knowsViewer &&
    (fetch.subgraph !== subgraph.name || privacy(fetch.query));
  const [hasPrivateEvents, hasPrivateJoins] = [isPrivate(source), joins.some(isPrivate)];
  // An event tells of a write, perhaps through another gateway, so its joins must not use what was read before it.
  const viewer: Client = { ...client, wantsExplanation: false, sharesViewerData: false };
  const nobody: Client = { ...viewer, credentials: {}, isSignedIn: false, tag: SHARED_FEEDS_TAG };

  const operationKey = keyOf(parameters.query, parameters.operationName, values, subgraph.url, source.query);
  const isState = selectsBareValue(source.query);
  // A private value is never replayed: its viewer may have signed out since.
  const owner = [client.credentials, hasPrivateEvents, isState && Math.random()];
  return {
    kind: 'routed',
    subscribed,
    subgraph,
    payload: {
      query: source.query,
      variables: source.variables,
      extensions: { headers: subgraph.headersFor(hasPrivateEvents ? viewer : nobody) },
    },
    joinAs: hasPrivateJoins ? viewer : nobody,
    feedKey: hasPrivateEvents || hasPrivateJoins ? keyOf(operationKey, owner) : operationKey,
    joinKey: hasPrivateEvents && !hasPrivateJoins ? operationKey : undefined,
    isState,
  };
}
