import { readEnvironment, StartupError, toError } from '@backline/service';
import type { Log } from '../processes/log.ts';
import { parsePortFlag, runInForeground } from './foreground.ts';
import { say } from './terminal.ts';
import { buildWebApp, isWebAppStale } from './web-app.ts';

interface StartFlags {
  offline?: boolean;
  realBudgets?: boolean;
  fault?: string[];
  watch?: boolean;
  port?: string;
  host?: string;
  dataDir: string;
}

/** The graph is of use without the web app, so a failed build is reported and stops nothing. */
async function refreshWebApp(log: Log, signal: AbortSignal): Promise<void> {
  if (!isWebAppStale()) return;
  log({ service: 'web', level: 'info', msg: 'building, as it is new or has changed…' });
  try {
    await buildWebApp(signal);
    log({ service: 'web', level: 'info', msg: 'built' });
  } catch (error) {
    if (signal.aborted) return;
    log({ service: 'web', level: 'error', msg: 'The build failed.', err: { message: toError(error).message } });
  }
}

/** `backline start`. */
export async function start(flags: StartFlags): Promise<void> {
  const { offline = false, realBudgets = false, fault: faults, watch = false, port, host, dataDir } = flags;
  if (!offline && (realBudgets || faults)) throw new StartupError('--fault and --real-budgets need --offline.');
  const environment = { ...readEnvironment() };
  if (port !== undefined) environment.PORT = `${parsePortFlag(port)}`;
  if (host !== undefined) environment.HOST = host;
  // The gateway has to read the file that is recomposed.
  if (watch) environment.SUPERGRAPH = undefined;

  say(`Starting Backline${offline ? ' with sample data' : ''}…`);
  await runInForeground({
    stack: {
      environment,
      dataDir,
      offline: offline ? { enforceLimits: realBudgets } : undefined,
      keepBudgets: realBudgets,
    },
    faults,
    watch,
    prepare: environment.WEB_ROOT ? undefined : refreshWebApp,
    title: 'Backline',
    places: ({ origin, url, metricsUrls }) => ({
      'Web app': `${origin}/`,
      'GraphQL and IDE': url,
      ...Object.fromEntries(Object.entries(metricsUrls).map(([name, address]) => [`Metrics of ${name}`, address])),
    }),
  });
}
