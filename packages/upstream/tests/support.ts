import { runInScope } from '@backline/service';
import { openRuntime, stubServer } from '@backline/service/testing';
import { onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { expectJson, Upstream, upstreamSettings } from '../src/index.ts';

export async function openServer(answer) {
  const server = await stubServer(answer);
  onTestFinished(() => server.close());
  return server;
}

export async function openUpstream(server, { environment = {}, ...policy } = {}) {
  const runtime = await openRuntime(upstreamSettings, environment);
  onTestFinished(() => runtime.close());
  const upstream = new Upstream(runtime, {
    name: 'shop',
    label: 'The shop',
    baseUrl: server.origin,
    ratePerMinute: 1000,
    timeoutMs: 30_000,
    concurrency: 4,
    ...policy,
  });
  const get = (path = '/', rest = {}) =>
    upstream.read({ path, interpret: (response) => expectJson(response, z.unknown()), ...rest });
  return { runtime, upstream, get };
}

/** Answers with each response in turn, and with the last from then on. */
export function inTurn(...responses) {
  return () => (responses.length > 1 ? responses.shift() : responses[0]);
}

export const never = () => new Promise(() => {});

export const failureOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, got ${JSON.stringify(value)}`)),
    (error) => error,
  );

/** Moves the clock on while timers and sockets stay real. */
export function passTime(milliseconds) {
  const now = Date.now() + milliseconds;
  vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true, advanceTimeDelta: 5, now });
  vi.setSystemTime(now);
  onTestFinished(() => vi.useRealTimers());
}

/** Runs `work` as a request would, and gives its value with what it noted in the scope. */
export async function asRequest(work, given = {}) {
  const scope = { requestId: crypto.randomUUID(), warnings: [], ...given };
  return { value: await runInScope(scope, work), ...scope };
}
