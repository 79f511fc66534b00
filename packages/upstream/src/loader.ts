import { adoptNotes, blankScope, type RequestScope, runInScope } from '@backline/service';
import DataLoader from 'dataloader';
import type { UpstreamRuntime } from './settings.ts';

export type Loader<Key, Value> = Pick<DataLoader<Key, Value>, 'load'>;

interface Loading<Value> {
  /** Holds the key's age and warnings, for each field that asks for it. */
  scope: RequestScope;
  value: Promise<Value>;
}

/**
 * A DataLoader for one request: each key is asked for once, and every field that wants it sees the same answer.
 * Keys settle one by one, so a slow one holds up no other. Batching is the client's job, as it spans requests.
 */
export function createLoader<Key, Value>(
  _runtime: UpstreamRuntime,
  load: (key: Key) => Promise<Value>,
  keyOf: (key: Key) => string = (key) => (typeof key === 'string' ? key : JSON.stringify(key)),
): Loader<Key, Value> {
  const start = (key: Key): Loading<Value> => {
    const scope = blankScope();
    return { scope, value: runInScope(scope, async () => load(key)) };
  };
  const loader = new DataLoader(async (keys: readonly Key[]) => keys.map(start), { cacheKeyFn: keyOf });
  return {
    async load(key) {
      const { scope, value } = await loader.load(key);
      try {
        return await value;
      } finally {
        adoptNotes(scope);
      }
    },
  };
}
