import { currentScope, runInScope } from '@backline/service';
import { onTestFinished, vi } from 'vitest';
import { Transport } from '../src/http/transport.ts';
import { withPriority } from '../src/index.ts';
import { openUpstream } from './support.ts';

export const elapse = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);

/** Runs `work` as one of a client's requests. Whoever needs its failure can still await it. */
export function asClient(clientTag, work, scope = {}) {
  const result = runInScope({ requestId: crypto.randomUUID(), clientTag, warnings: [], ...scope }, work);
  result.catch(() => {});
  return result;
}

/** The most calls in any stretch of that length. */
export function busiest(calls, lengthMs) {
  return Math.max(
    ...calls.map((first) => calls.filter(({ at }) => at >= first.at && at <= first.at + lengthMs).length),
  );
}

/** An upstream on a simulated clock, with no network: every call is answered after `callMs`. */
export async function openSimulated({ callMs = 170, ...policy } = {}, environment = {}) {
  const opened = await openUpstream(
    { origin: 'http://127.0.0.1' },
    { timeoutMs: 6000, concurrency: 8, retries: 0, environment, ...policy },
  );
  vi.useFakeTimers({ toFake: ['Date', 'performance', 'setTimeout', 'clearTimeout', 'setImmediate'] });
  const calls = [];
  const refusals = [];
  const transport = vi.spyOn(Transport.prototype, 'get').mockImplementation(({ path }) => {
    calls.push({ at: Date.now(), path, client: currentScope()?.clientTag });
    return new Promise((resolve) => setTimeout(resolve, callMs, { status: 200, headers: {}, text: '' }));
  });
  onTestFinished(() => {
    transport.mockRestore();
    vi.useRealTimers();
  });

  const send = (read = {}) =>
    opened.upstream.read({ path: '/', interpret: () => 'ok', ...read }).catch((error) => {
      refusals.push(error);
      throw error;
    });
  return {
    upstream: opened.upstream,
    calls,
    refusals,
    send,
    ask: (client, { priority = 'essential', ...read } = {}) =>
      asClient(client, () => withPriority(priority, () => send(read))),
    /** Lets time pass until all have settled, and for `atLeastMs`. Gives "ok" or the error's code for each. */
    async settle(promises, atLeastMs = 0) {
      let outcomes;
      void Promise.allSettled(promises).then((all) => {
        outcomes = all.map(({ reason }) => reason?.code ?? reason ?? 'ok');
      });
      await elapse(atLeastMs);
      while (!outcomes) await elapse(10);
      return outcomes;
    },
  };
}
