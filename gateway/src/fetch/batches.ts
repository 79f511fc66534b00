import { byteCache } from '../core/byte-cache.ts';
import { Cancellation } from '../core/cancellation.ts';
import { isShareable } from '../core/freshness.ts';
import { entitiesIn } from './read-response.ts';
import type { Called, Fetch } from './subgraph.ts';

/** Well within the 100 KB to which many servers limit a body. */
const MOST_BATCH_CHARACTERS = 32 * 1024;
const PUBLIC_QUERIES_MB = 1;

interface Member {
  fetch: Fetch;
  count: number;
  resolve(called: Called | Promise<Called>): void;
}

interface Batch {
  members: Member[];
  characters: number;
}

/** Whether it can be cut up between requests: nothing in it is private, or one request's trouble. */
function isPlain({ response, freshness }: Called): boolean {
  return isShareable(freshness) && !response.extensions?.warnings?.length;
}

function sliceOf(called: Called, entities: unknown[], from: number, to: number): Called {
  const { extensions } = called.response;
  const annotations = Array.isArray(extensions?.entities) ? extensions.entities.slice(from, to) : undefined;
  return {
    ...called,
    response: { data: { _entities: entities.slice(from, to) }, extensions: { entities: annotations } },
  };
}

/**
 * Sends as one call the entity fetches of one query that a client makes in one turn of the event loop, as a partner's
 * server does. It never joins two clients, so that a subgraph charges each for its own, and it removes no repeats.
 */
export class Batches {
  readonly #isOn: boolean;
  readonly #gathering = new Map<string, Batch>();
  /** The queries whose last response was plain. No other is batched. */
  readonly #public = byteCache<true>(PUBLIC_QUERIES_MB, () => 0);

  constructor(isOn: boolean) {
    this.#isOn = isOn;
  }

  call(fetch: Fetch): Promise<Called> {
    const { subgraph, request, client } = fetch;
    const { queryId, variables, representations, isProtected } = request;
    const hasViewer = subgraph.knowsViewer || isProtected;
    if (!this.#isOn || !representations || hasViewer || client.wantsExplanation) return subgraph.call(fetch);
    if (!this.#public.get(queryId)) return this.#callAlone(fetch);

    const key = `${subgraph.id} ${queryId} ${client.tag} ${JSON.stringify(client.forwarded)}${variables}`;
    const characters = representations.reduce((sum, { length }) => sum + length, 0);
    const known = this.#gathering.get(key);
    const batch = known && known.characters + characters <= MOST_BATCH_CHARACTERS ? known : this.#open(key);
    batch.characters += characters;
    return new Promise((resolve) => batch.members.push({ fetch, count: representations.length, resolve }));
  }

  #open(key: string): Batch {
    const batch = { members: [], characters: 0 };
    this.#gathering.set(key, batch);
    setImmediate(() => {
      this.#gathering.delete(key);
      void this.#send(batch.members);
    });
    return batch;
  }

  async #callAlone(fetch: Fetch): Promise<Called> {
    const { queryId } = fetch.request;
    const called = await fetch.subgraph.call(fetch);
    if (!isPlain(called)) this.#public.delete(queryId);
    else if (!this.#public.has(queryId)) this.#public.set(queryId, true);
    return called;
  }

  async #send(members: readonly Member[]): Promise<void> {
    const { fetch: first, resolve } = members[0] as Member;
    if (members.length === 1) return resolve(this.#callAlone(first));
    const representations = members.flatMap(({ fetch }) => fetch.request.representations ?? []);
    const cancellation = new Cancellation().addWaiters(members.map(({ fetch }) => fetch.cancellation));
    const called = await first.subgraph.call({
      ...first,
      request: { ...first.request, representations },
      cancellation,
    });
    const entities = isPlain(called) && entitiesIn(called.response, representations.length);
    let from = 0;
    for (const { fetch, count, resolve } of members) {
      if (entities) resolve(sliceOf(called, entities, from, from + count));
      else resolve(called.isLate || cancellation.aborted ? called : this.#callAlone(fetch));
      from += count;
    }
  }
}
