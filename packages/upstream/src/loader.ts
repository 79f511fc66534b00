import DataLoader from 'dataloader';
import type { UpstreamRuntime } from './settings.ts';

export type Loader<Key, Value> = Pick<DataLoader<Key, Value>, 'load'>;

/**
 * A DataLoader for one request: each key is asked for once, and every field that wants it sees the same answer.
 * Keys settle one by one, so a slow one holds up no other. Batching is the client's job, as it spans requests.
 */
export function createLoader<Key, Value>(
  _runtime: UpstreamRuntime,
  load: (key: Key) => Promise<Value>,
  keyOf: (key: Key) => string = (key) => (typeof key === 'string' ? key : JSON.stringify(key)),
): Loader<Key, Value> {
  // DataLoader resolves each key with its element, which adopts the element if that is a promise.
  const loadEach = async (keys: readonly Key[]): Promise<Value[]> => keys.map(async (key) => load(key)) as Value[];
  return new DataLoader(loadEach, { cacheKeyFn: keyOf });
}
