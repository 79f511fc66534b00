import { basename } from 'node:path';
import { readEnvironment, StartupError, toError } from '@backline/service';
import type { Log } from '../processes/log.ts';
import { parsePortFlag, runInForeground } from './foreground.ts';
import { say } from './terminal.ts';
import { buildWebApp, CONSOLE, isWebAppStale, WEB_APP, type WebApp } from './web-app.ts';

interface StartFlags {
  offline?: boolean;
  realBudgets?: boolean;
  fault?: string[];
  registry?: boolean;
  watch?: boolean;
  port?: string;
  host?: string;
  dataDir: string;
}

/** The graph is of use without the web app, so a failed build is reported and stops nothing. */
async function refresh(app: WebApp, log: Log, signal: AbortSignal): Promise<void> {
  if (!isWebAppStale(app)) return;
  const service = basename(app.folder);
  log({ service, level: 'info', msg: 'building, as it is new or has changed…' });
  try {
    await buildWebApp(app, signal);
    log({ service, level: 'info', msg: 'built' });
  } catch (error) {
    if (signal.aborted) return;
    log({ service, level: 'error', msg: 'The build failed.', err: { message: toError(error).message } });
  }
}

/** `backline start`. */
export async function start(flags: StartFlags): Promise<void> {
  const {
    offline = false,
    realBudgets = false,
    fault: faults,
    registry = false,
    watch = false,
    port,
    host,
    dataDir,
  } = flags;
  if (!offline && (realBudgets || faults)) throw new StartupError('--fault and --real-budgets need --offline.');
  if (registry && watch)
    throw new StartupError('--watch recomposes a file, which a gateway under --registry does not read.');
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
      registry,
    },
    faults,
    watch,
    async prepare(log, signal) {
      if (!environment.WEB_ROOT) await refresh(WEB_APP, log, signal);
      if (registry) await refresh(CONSOLE, log, signal);
    },
    title: 'Backline',
    places: ({ origin, url, metricsUrls, registry: local }) => ({
      'Web app': `${origin}/`,
      'GraphQL and IDE': url,
      ...(local && {
        Registry: `${local.origin}/`,
        'For Rover': `APOLLO_REGISTRY_URL=${local.origin}/graphql APOLLO_GRAPH_REF=${local.ref}`,
        'Admin key': `in ${local.adminKeyFile ?? 'REGISTRY_ADMIN_KEY'}`,
      }),
      ...Object.fromEntries(Object.entries(metricsUrls).map(([name, address]) => [`Metrics of ${name}`, address])),
    }),
  });
}
