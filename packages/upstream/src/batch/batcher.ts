import DataLoader from 'dataloader';
import { currentCallers } from '../schedule/callers.ts';
import { BatchSender, type LoadBatch, type Wanted } from './batch-sender.ts';
import type { Rounds } from './rounds.ts';

export interface BatchOptions<Key, Value> {
  maxSize: number;
  /** One value for each key, in the keys' order. An Error fails its own key alone. */
  load: LoadBatch<Key, Value>;
}

/** Gathers keys from every request in the process into as few calls as it can. Without `rounds`, no key waits for another. */
export function createBatcher<Key, Value>(
  options: BatchOptions<Key, Value>,
  rounds: Rounds | undefined,
): (key: Key) => Promise<Value> {
  const sender = new BatchSender<Key, Value>((keys) => options.load(keys));
  const loader = new DataLoader<Wanted<Key>, Value>((batch) => sender.send(batch), {
    cache: false,
    maxBatchSize: options.maxSize,
    batchScheduleFn: rounds && ((dispatch) => rounds.add(dispatch)),
  });
  return (key) => {
    const value = loader.load({ key, callers: currentCallers() });
    rounds?.keyArrived();
    return value;
  };
}
