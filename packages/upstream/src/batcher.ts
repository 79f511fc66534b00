import { currentScope, toError } from '@backline/service';
import DataLoader from 'dataloader';
import { UpstreamError } from './faults.ts';

/** A round leaves once no key has come for this long… */
const QUIET_MS = 5;
/** …or once its first key has waited this long. */
const LONGEST_GATHERING_MS = 100;
/** About what a call takes, so a lone client's next round never waits for it. */
const SHORTEST_GAP_MS = 150;
const LONGEST_GAP_MS = 600;
/** The first of a burst of requests often leaves alone. The rest follow once they have been quiet for this long. */
const BURST_QUIET_MS = 20;

export interface BatchOptions<Key, Value> {
  maxSize: number;
  /** One value for each key, in the keys' order. An Error fails its own key alone. */
  load(keys: readonly Key[]): Promise<(Value | Error)[]>;
}

/**
 * Decides when batches leave. While many clients keep asking, rounds grow further apart, and so fuller. The second
 * round of a burst leaves ahead of its turn, and the third still counts from that turn, so hurrying adds no calls.
 */
class Rounds {
  readonly #requests = new Set<string | undefined>();
  #dispatches: (() => void)[] = [];
  #timer: NodeJS.Timeout | undefined;
  #openedAt = 0;
  /** When the last round left, or would have if it had waited for its turn. */
  #leftAt = -Infinity;
  #gapMs = SHORTEST_GAP_MS;
  #mayHurry = false;

  add(dispatch: () => void): void {
    if (this.#dispatches.length === 0) this.#openedAt = performance.now();
    this.#dispatches.push(dispatch);
  }

  keyArrived(): void {
    const now = performance.now();
    const afterQuiet = (quietMs: number): number => Math.min(now + quietMs, this.#openedAt + LONGEST_GATHERING_MS);
    const turn = Math.min(this.#leftAt + this.#gapMs, this.#mayHurry ? afterQuiet(BURST_QUIET_MS) : Infinity);
    this.#requests.add(currentScope()?.requestId);
    clearTimeout(this.#timer);
    // The immediate lets requests that came while the process was busy join first.
    this.#timer = setTimeout(() => setImmediate(() => this.#leave()), Math.max(afterQuiet(QUIET_MS), turn, now) - now);
  }

  #leave(): void {
    if (this.#dispatches.length === 0) return;
    const turn = this.#leftAt + this.#gapMs;
    const isFollowing = this.#openedAt < turn;
    const isCrowded = isFollowing && this.#requests.size > 1;
    this.#mayHurry = !isFollowing;
    this.#gapMs = isCrowded ? Math.min(this.#gapMs * 2, LONGEST_GAP_MS) : SHORTEST_GAP_MS;
    this.#leftAt = Math.max(performance.now(), turn);
    this.#requests.clear();
    clearTimeout(this.#timer);
    for (const dispatch of this.#dispatches.splice(0)) dispatch();
  }
}

/** When the upstream rejects a whole batch, halving it finds the key to blame and spares the rest. */
async function loadSparing<Key, Value>(
  options: BatchOptions<Key, Value>,
  keys: readonly Key[],
): Promise<(Value | Error)[]> {
  try {
    return await options.load(keys);
  } catch (error) {
    const mayBeOneKey = keys.length > 1 && error instanceof UpstreamError && error.kind === 'rejected';
    if (!mayBeOneKey) return keys.map(() => toError(error));
    const middle = Math.ceil(keys.length / 2);
    const halves = [keys.slice(0, middle), keys.slice(middle)];
    return (await Promise.all(halves.map((half) => loadSparing(options, half)))).flat(1) as (Value | Error)[];
  }
}

/** Gathers keys from every request in the process into as few calls as it can. */
export function createBatcher<Key, Value>(options: BatchOptions<Key, Value>): (key: Key) => Promise<Value> {
  const rounds = new Rounds();
  const loader = new DataLoader<Key, Value>((keys) => loadSparing(options, keys), {
    cache: false,
    maxBatchSize: options.maxSize,
    batchScheduleFn: (dispatch) => rounds.add(dispatch),
  });
  return (key) => {
    const value = loader.load(key);
    rounds.keyArrived();
    return value;
  };
}

export function withoutBatching<Key, Value>(options: BatchOptions<Key, Value>): (key: Key) => Promise<Value> {
  const loader = new DataLoader<Key, Value>(options.load, { cache: false, batch: false });
  return (key) => loader.load(key);
}
