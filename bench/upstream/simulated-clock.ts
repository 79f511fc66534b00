import { syncBuiltinESMExports } from 'node:module';
import { Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { install } from '@sinonjs/fake-timers';
import pg from 'pg';

/** What is written to a loopback socket is read within a turn or two of the event loop. */
const QUIET_TURNS = 3;
/** Long enough for PostgreSQL, in another process, to have the core. */
const DATABASE_POLL_MS = 0.05;

export interface SimulatedClock extends Disposable {
  /** Lets time pass until `work` settles. */
  run<Result>(work: Promise<Result>): Promise<Result>;
}

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, Math.max(milliseconds, 0)));

/** Has `observe` told of each call of a method, until it is disposed of. */
function watch<Target extends object>(target: Target, name: keyof Target, observe: (self: Target) => void): Disposable {
  const original = target[name];
  Reflect.set(target, name, function (this: Target, ...parameters: unknown[]): unknown {
    observe(this);
    return Reflect.apply(original as () => unknown, this, parameters);
  });
  return { [Symbol.dispose]: () => void Reflect.set(target, name, original) };
}

/**
 * Replaces this process's clocks and timers. Time stands still while anything is being computed on any thread, sent
 * or asked of PostgreSQL, and then jumps to the next timer. So only waits take time, whatever the machine.
 */
export function simulatedClock(): SimulatedClock {
  const cleanUps = new DisposableStack();
  const clock = install({
    now: Date.now(),
    toFake: ['Date', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
  });
  syncBuiltinESMExports();
  // In place, because libraries keep hold of the object.
  const steadyOffset = Math.ceil(performance.now()) - clock.now;
  performance.now = () => clock.now + steadyOffset;
  cleanUps.defer(() => {
    Reflect.deleteProperty(performance, 'now');
    clock.uninstall();
    syncBuiltinESMExports();
  });

  let quietTurns = 0;
  const stir = (): void => {
    quietTurns = 0;
  };
  for (const method of ['write', 'push', 'connect'] as const) cleanUps.use(watch(Socket.prototype, method, stir));
  const connections = new Set<pg.Client>();
  cleanUps.use(watch(pg.Client.prototype, 'connect', (client) => connections.add(client)));
  const isDatabaseBusy = (): boolean =>
    connections.values().some((client) => {
      if (client.connection.stream.destroyed) connections.delete(client);
      return connections.has(client) && !Reflect.get(client, 'readyForQuery');
    });
  const busyThreads = new Set<Worker>();
  cleanUps.use(
    watch(Worker.prototype, 'postMessage', (worker) => {
      busyThreads.add(worker);
      const done = (): void => {
        worker.off('message', done).off('exit', done);
        busyThreads.delete(worker);
        stir();
      };
      worker.on('message', done).on('exit', done);
    }),
  );
  const idle = new Int32Array(new SharedArrayBuffer(4));

  async function untilQuiet(): Promise<void> {
    do {
      if (quietTurns > QUIET_TURNS) Atomics.wait(idle, 0, 0, DATABASE_POLL_MS);
      quietTurns++;
      await nextTurn();
    } while (quietTurns < QUIET_TURNS || busyThreads.size > 0 || isDatabaseBusy());
    quietTurns = QUIET_TURNS - 1;
  }

  return {
    async run(work) {
      let isSettled = false;
      const settle = (): void => {
        isSettled = true;
      };
      work.then(settle, settle);
      for (await untilQuiet(); !isSettled; await untilQuiet()) clock.next();
      return work;
    },
    [Symbol.dispose]: () => cleanUps.dispose(),
  };
}
