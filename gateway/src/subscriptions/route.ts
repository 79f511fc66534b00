import { hash, randomUUID } from 'node:crypto';
import { type Client, isAnonymous } from '../core/client.ts';
import type { PlannedFetch } from '../core/operation.ts';
import type { Subgraph } from '../fetch/subgraph.ts';
import { subgraphNamed } from '../fetch/subgraphs.ts';
import type { Subscribed } from '../pipeline/pipeline.ts';
import type { Links } from './links.ts';

/** Where a subscription's events come from, how they are joined, and who may share them. */
export interface Route {
  subscribed: Subscribed;
  subgraph: Subgraph;
  /** Whether its subgraph is told who is asking. */
  hasPrivateEvents: boolean;
  /** Whether the subgraphs that complete each event are. */
  hasPrivateJoins: boolean;
  /** Subscribers with the same key get the same bytes. */
  feedKey: string;
  /** Set where viewers have feeds of their own, but equal events can still be joined once for all of them. */
  joinKey: string | undefined;
  /** Someone who joins late starts with the latest event. */
  isState: boolean;
  /** A subgraph takes the gateway's word for who is asking, so the gateway must see that it stays true. */
  restsOnPrincipal: boolean;
}

function keyOf(...parts: unknown[]): string {
  return hash('sha256', JSON.stringify(parts), 'base64');
}

/** `tokenIssuer` is the subgraph that keeps the accounts, and so checks a token itself at each event. */
export async function routeOf(
  subscribed: Subscribed,
  client: Client,
  links: Links,
  tokenIssuer: string | undefined,
): Promise<Route> {
  const { subgraphs } = subscribed.version;
  const { source, joins, parameters, values, variant } = subscribed.plan;
  const subgraph = subgraphNamed(subgraphs, source.subgraph);

  // Awaited for everyone, so that a stream opens only once its subgraph is connected, and misses no write that follows.
  const hints = await links.to(subgraph, client, source.isProtected).hints();
  function isPrivate(fetch: PlannedFetch): boolean {
    if (fetch.isProtected) return true;
    const { knowsViewer } = subgraphNamed(subgraphs, fetch.subgraph);
    if (knowsViewer && isAnonymous(client)) return false;
    // A subgraph that is told the viewer, and marks nothing, has not said what is safe to share.
    return (fetch.subgraph === subgraph.name ? hints.isPrivate(fetch.query) : undefined) ?? knowsViewer;
  }
  const privateFetches = [source, ...joins].filter(isPrivate);
  const hasPrivateEvents = privateFetches.includes(source);
  const hasPrivateJoins = privateFetches.some((fetch) => fetch !== source);
  const restsOnPrincipal = privateFetches.some((fetch) => fetch.isProtected || fetch.subgraph !== tokenIssuer);

  const isState = hints.isState(source.query);
  const { query, operationName } = parameters;
  // What a subgraph varies by is known only once it has answered, so every forwarded header counts.
  const operationKey = keyOf(
    query,
    operationName,
    values,
    variant,
    client.forwarded,
    subgraph.url,
    source.query,
    isState,
  );
  // A private value is never replayed: its viewer may have signed out since.
  const owner = [
    client.id,
    client.credentials,
    restsOnPrincipal && client.principal,
    hasPrivateEvents,
    isState && randomUUID(),
  ];
  return {
    subscribed,
    subgraph,
    hasPrivateEvents,
    hasPrivateJoins,
    feedKey: privateFetches.length > 0 ? keyOf(operationKey, owner) : operationKey,
    joinKey: hasPrivateEvents && !hasPrivateJoins ? operationKey : undefined,
    isState,
    restsOnPrincipal,
  };
}

/** The client as a feed presents it. On a shared feed it pays for the call, and is not named. */
export function callerOf(client: Client, isPrivate: boolean): Client {
  // An event tells of a write, perhaps through another gateway, so its joins must not use what was read before it.
  const viewer = { ...client, requestId: randomUUID(), wantsExplanation: false, sharesViewerData: false };
  return isPrivate ? viewer : { ...viewer, credentials: {}, isSignedIn: false, principal: undefined };
}
