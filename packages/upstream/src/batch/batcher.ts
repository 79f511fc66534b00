import { currentScope } from '@backline/service';
import DataLoader from 'dataloader';
import { currentDemand } from '../schedule/demand.ts';
import { BatchSender, type LoadBatch, type Wanted } from './batch-sender.ts';
import { Rounds } from './rounds.ts';

export interface BatchOptions<Key, Value> {
  maxSize: number;
  /** One value for each key, in the keys' order. An Error fails its own key alone. */
  load: LoadBatch<Key, Value>;
}

/** Gathers keys from every request in the process into as few calls as it can. */
export function createBatcher<Key, Value>(
  options: BatchOptions<Key, Value>,
  budgetLeft: () => number,
): (key: Key) => Promise<Value> {
  const rounds = new Rounds();
  const sender = new BatchSender<Key, Value>((keys) => options.load(keys));
  const loader = new DataLoader<Wanted<Key>, Value>((batch) => sender.send(batch), {
    cache: false,
    maxBatchSize: options.maxSize,
    batchScheduleFn: (dispatch) => rounds.add(dispatch),
  });
  return (key) => {
    const value = loader.load({ key, demand: currentDemand() });
    rounds.keyArrived(budgetLeft());
    return value;
  };
}

/** What a server with a DataLoader for each request does: only keys of one request, and of one tick, share a call. */
export function createRequestBatcher<Key, Value>(options: BatchOptions<Key, Value>): (key: Key) => Promise<Value> {
  const loaders = new WeakMap<object, DataLoader<Key, Value>>();
  return (key) => {
    const request = currentScope() ?? {};
    const loader =
      loaders.get(request) ?? new DataLoader(options.load, { cache: false, maxBatchSize: options.maxSize });
    loaders.set(request, loader);
    return loader.load(key);
  };
}
