import { once } from 'node:events';
import { StartupError, setting } from '@backline/service';
import { readSupergraphConfig } from '../graph/config.ts';
import type { Log } from '../processes/log.ts';
import { stopRequest } from '../processes/stop-request.ts';
import { misspeltSettings } from '../settings.ts';
import { noticesOf } from './notices.ts';
import { findConfig, type Stack, type StackOptions, startStack } from './stack.ts';
import { say, showReady, terminalLog } from './terminal.ts';

interface Foreground {
  stack: StackOptions;
  watch: boolean;
  /** Work to finish before the stack starts. */
  prepare?: ((log: Log, signal: AbortSignal) => Promise<void>) | undefined;
  /** The simulator's faults at the start, each as `upstream=fault`. */
  faults?: readonly string[] | undefined;
  title: string;
  /** Where to go, by label. */
  places(stack: Stack): Record<string, string>;
}

export function parsePortFlag(port: string): number {
  const { data } = setting.port().safeParse(port);
  if (data !== undefined) return data;
  throw new StartupError(`--port must be a whole number from 0 to 65535, not ${JSON.stringify(port)}.`);
}

async function serve(options: Foreground, signal: AbortSignal): Promise<void> {
  const offline = options.stack.offline !== undefined;
  const log = terminalLog({ offline });
  await using cleanUps = new AsyncDisposableStack();
  for (const msg of misspeltSettings()) log({ service: 'settings', level: 'warn', msg });
  await options.prepare?.(log, signal);
  signal.throwIfAborted();

  const watching = options.watch ? await import('./watch.ts') : undefined;
  if (watching && options.stack.gateway !== false) {
    await watching.composeBeforeStart(readSupergraphConfig(findConfig(), options.stack.environment), log);
  }
  const stack = cleanUps.adopt(await startStack({ ...options.stack, log, signal }), (started) => started.close());
  if (watching) cleanUps.defer(await watching.watchStack(stack, log));
  const places = options.places(stack);
  if (stack.simulator) {
    const { serveFaultControls, setFault } = await import('./fault-controls.ts');
    for (const fault of options.faults ?? []) await setFault(stack.simulator, fault);
    const controls = cleanUps.adopt(await serveFaultControls(stack.simulator), ({ close }) => close());
    places['Break an upstream'] = `curl -X PUT ${controls.origin}/itunes=503`;
  }
  if (!signal.aborted) {
    showReady(options.title, places, { offline, watch: options.watch, notices: noticesOf(stack) });
    await once(signal, 'abort');
  }
  say('Stopping…');
}

/** Runs a stack in the terminal until it is asked to stop. */
export async function runInForeground(options: Foreground): Promise<never> {
  const signal = stopRequest();
  await serve(options, signal).catch((error) => {
    if (error !== signal.reason) throw error;
  });
  process.exit(0);
}
