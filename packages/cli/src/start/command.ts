import { once } from 'node:events';
import { readEnvironment, StartupError, setting } from '@backline/service';
import { type Stack, type StackOptions, startStack } from './stack.ts';
import { say, showReady, terminalLog } from './terminal.ts';

interface StartFlags {
  offline?: boolean;
  port?: string;
  host?: string;
  dataDir: string;
}

/** Fires on the first signal. Later ones change nothing, as npm and the terminal each pass on the same Ctrl-C. */
function stopRequest(): AbortSignal {
  const controller = new AbortController();
  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, () => controller.abort());
  // A closed terminal or pipe must not cut the orderly stop short.
  process.stdout.on('error', () => {});
  return controller.signal;
}

function portFlag(port: string | undefined): { PORT?: string } {
  if (port === undefined) return {};
  if (setting.port().safeParse(port).success) return { PORT: port };
  throw new StartupError(`--port must be a whole number from 0 to 65535, not ${JSON.stringify(port)}.`);
}

/** Runs a stack in the foreground until it is asked to stop. */
async function run(options: StackOptions, onReady: (stack: Stack) => unknown): Promise<void> {
  const signal = stopRequest();
  const log = terminalLog({ offline: options.offline !== undefined });
  const stack = await startStack({ ...options, log, signal }).catch((error) => {
    if (!signal.aborted) throw error;
  });
  try {
    if (stack) await onReady(stack);
    if (!signal.aborted) await once(signal, 'abort');
    say('Stopping…');
  } finally {
    await stack?.close();
  }
  process.exit(0);
}

export async function start({ offline = false, port, host, dataDir }: StartFlags): Promise<void> {
  const environment = { ...readEnvironment(), ...portFlag(port), ...(host === undefined ? {} : { HOST: host }) };
  say(`Starting Backline${offline ? ' with sample data' : ''}…`);
  await run({ environment, dataDir, offline: offline ? {} : undefined }, (stack) => {
    const metrics = Object.entries(stack.metricsUrls).map(([name, url]) => [`Metrics of ${name}`, url]);
    showReady(
      { 'Web app': `${stack.origin}/`, 'GraphQL and IDE': stack.url, ...Object.fromEntries(metrics) },
      { offline },
    );
  });
}
