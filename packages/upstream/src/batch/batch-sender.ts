import { toError } from '@backline/service';
import { MINUTE } from '../durations.ts';
import { UpstreamError } from '../faults.ts';
import { type Callers, onBehalfOf } from '../schedule/callers.ts';

/** The most that a rejected batch costs, its first call included. */
const MOST_CALLS = 4;

export type LoadBatch<Key, Value> = (keys: readonly Key[]) => Promise<(Value | Error)[]>;

export interface Wanted<Key> {
  key: Key;
  callers: Callers;
}

type Answers<Key, Value> = Map<Wanted<Key>, Value | Error>;

function isRejection(error: Error | undefined): boolean {
  return error instanceof UpstreamError && error.kind === 'rejected';
}

/** Sends a batch, and keeps one bad key or one client over its share from failing the rest. */
export class BatchSender<Key, Value> {
  readonly #load: LoadBatch<Key, Value>;
  /** When calls were rejected since the last good one. Several mean that the API has changed, and no key is to blame. */
  #rejections: number[] = [];

  constructor(load: LoadBatch<Key, Value>) {
    this.#load = load;
  }

  async send(batch: readonly Wanted<Key>[]): Promise<(Value | Error)[]> {
    const answers: Answers<Key, Value> = new Map();
    const error = await this.#try(batch, answers);
    if (error instanceof UpstreamError && error.hasSeveralPayers) {
      const byClient = Map.groupBy(batch, ({ callers }) => callers()[0]?.client);
      await Promise.all(byClient.values().map((own) => this.#try(own, answers)));
    } else if (isRejection(error)) {
      await this.#spareGoodKeys(batch, answers);
    }
    return batch.map((wanted) => answers.get(wanted) as Value | Error);
  }

  /** Records an answer for each key, and returns the error if the whole call failed. */
  async #try(batch: readonly Wanted<Key>[], answers: Answers<Key, Value>): Promise<Error | undefined> {
    try {
      const keys = batch.map(({ key }) => key);
      const values = await onBehalfOf(
        batch.map(({ callers }) => callers),
        () => this.#load(keys),
      );
      if (values.length !== keys.length) throw new TypeError(`${values.length} values for ${keys.length} keys`);
      for (const [index, wanted] of batch.entries()) answers.set(wanted, values[index] as Value | Error);
      this.#rejections = [];
      return undefined;
    } catch (thrown) {
      const error = toError(thrown);
      for (const wanted of batch) answers.set(wanted, error);
      if (isRejection(error)) this.#rejections = [...this.#rejections, Date.now()].slice(-MOST_CALLS);
      return error;
    }
  }

  /** A binary search that stops early, so in a large batch the bad key's neighbours fail with it. */
  async #spareGoodKeys(batch: readonly Wanted<Key>[], answers: Answers<Key, Value>): Promise<void> {
    let calls = 1;
    const callsLeft = (): number =>
      MOST_CALLS - Math.max(calls, this.#rejections.filter((at) => at > Date.now() - MINUTE).length);
    let suspects = batch;
    const cleared: Wanted<Key>[] = [];
    // The last call is kept for the keys that have been cleared but not fetched.
    while (suspects.length > 1 && callsLeft() > Math.min(cleared.length, 1)) {
      const middle = Math.ceil(suspects.length / 2);
      const [first, second] = [suspects.slice(0, middle), suspects.slice(middle)];
      const error = await this.#try(first, answers);
      if (error && !isRejection(error)) return;
      if (error) cleared.push(...second);
      suspects = error ? first : second;
      calls++;
    }
    if (cleared.length > 0 && callsLeft() > 0) await this.#try(cleared, answers);
  }
}
