import { createHmac } from 'node:crypto';
import { enableCompileCache } from 'node:module';
import { join } from 'node:path';
import {
  type Environment,
  enforcesProduction,
  parseSettings,
  processSettings,
  StartupError,
  setting,
} from '@backline/service';
import type { Simulator } from '@backline/simulator';
import type { DataFolder } from '../data-folder.ts';
import { SUPERGRAPH_FILE, type SupergraphConfig } from '../graph/config.ts';
import type { LocalService } from '../graph/service-folder.ts';
import { HOME } from '../home.ts';
import { type PostgresOptions, postgresUrl } from '../postgres/server.ts';
import { offlineSettings, raisedBudgets } from './offline.ts';
import { Ports } from './ports.ts';
import { settingName } from './setting-name.ts';

const LOOPBACK = '127.0.0.1';
const WITHHELD_FROM_SERVICES = { GATEWAY_SECRET: undefined, GATEWAY_SECRET_PREVIOUS: undefined, APOLLO_KEY: undefined };

export interface PlannedProcess {
  name: string;
  folder: string;
  origin: string;
  metricsUrl: string | undefined;
  /** What it has in place of the stack's settings: where it listens, and no secret that it does not need. */
  own: Environment;
  database: 'required' | 'optional' | 'unused';
  callsServices: boolean;
}

/** Everything about a stack that is decided before its first process starts. */
export interface Plan {
  gateway: PlannedProcess;
  services: PlannedProcess[];
  /** Absent when DATABASE_URL names another server. */
  postgres: PostgresOptions | undefined;
  subgraphUrls: Record<string, string>;
  environment: Environment;
}

interface PlanInput {
  given: Environment;
  config: SupergraphConfig;
  data: DataFolder;
  simulator: Simulator | undefined;
  keepBudgets: boolean | undefined;
  servicePorts: Record<string, number> | undefined;
}

async function planGateway(given: Environment, ports: Ports): Promise<PlannedProcess> {
  const { PORT, HOST, METRICS_PORT } = parseSettings(processSettings, given);
  if (PORT && PORT === METRICS_PORT) throw new StartupError("The setting METRICS_PORT must not be the gateway's port.");
  const { port, origin } = await ports.claim(PORT, HOST);
  const metrics = METRICS_PORT === undefined ? undefined : await ports.claim(METRICS_PORT, HOST);
  return {
    name: 'gateway',
    folder: join(HOME, 'gateway'),
    origin,
    metricsUrl: metrics && `${metrics.origin}/metrics`,
    own: { HOST, PORT: `${port}`, METRICS_PORT: metrics?.port.toString() },
    database: 'unused',
    callsServices: true,
  };
}

/** The address that the settings give a subgraph, which then runs elsewhere. */
function givenUrl(name: string, given: Environment): string | undefined {
  const key = settingName(name, 'SUBGRAPH_URL');
  return parseSettings({ [key]: setting.url().optional() }, given)[key];
}

function databaseUseOf({ needs }: LocalService): PlannedProcess['database'] {
  if (needs.includes('database')) return 'required';
  return needs.includes('cache-database') ? 'optional' : 'unused';
}

async function planServices({ config, given, servicePorts }: PlanInput, ports: Ports): Promise<PlannedProcess[]> {
  const services: PlannedProcess[] = [];
  for (const { name, service } of config.subgraphs) {
    if (!service || givenUrl(name, given)) continue;
    const { port } = await ports.claim(servicePorts?.[name] ?? 0, LOOPBACK);
    const metricsPort = given.METRICS_PORT === undefined ? undefined : await ports.next();
    services.push({
      name,
      folder: service.folder,
      origin: `http://${LOOPBACK}:${port}`,
      metricsUrl: metricsPort === undefined ? undefined : `http://${LOOPBACK}:${metricsPort}/metrics`,
      own: { ...WITHHELD_FROM_SERVICES, HOST: LOOPBACK, PORT: `${port}`, METRICS_PORT: metricsPort?.toString() },
      database: databaseUseOf(service),
      callsServices: service.calls.length > 0,
    });
  }
  return services;
}

export async function planStack(input: PlanInput): Promise<Plan> {
  const { given, config, data, simulator, keepBudgets } = input;
  const ports = new Ports();
  const gateway = await planGateway(given, ports);
  const services = await planServices(input, ports);
  const { POSTGRES_PASSWORD: password, ...secrets } = data.secrets;
  const { DATABASE_URL } = parseSettings({ DATABASE_URL: setting.url(['postgres', 'postgresql']).optional() }, given);
  const roles = [...services.map(({ name }) => name), 'registry'];
  const postgres = DATABASE_URL
    ? undefined
    : { folder: join(data.path, 'postgres'), port: await ports.next(), password, services: roles };
  for (const { name, own, database } of [gateway, ...services]) {
    if (database === 'unused') Object.assign(own, { DATABASE_URL: undefined });
    else if (postgres) Object.assign(own, { DATABASE_URL: postgresUrl(postgres, name) });
  }

  const urls = config.subgraphs.map(({ name, routingUrl }) => {
    const local = services.find((service) => service.name === name);
    return [name, local ? `${local.origin}/graphql` : (givenUrl(name, given) ?? routingUrl)] as const;
  });
  const upstreams = config.subgraphs.flatMap(({ service }) => service?.upstreams ?? []);
  const viewers = config.subgraphs.filter(({ service }) => service?.needs.includes('viewer')).map(({ name }) => name);
  // A secret that the operator chose may have been shared with a subgraph that supergraph.yaml lists.
  const recipients = config.subgraphs.filter(({ service }) => service || given.SUBGRAPH_SECRET).map(({ name }) => name);
  const GATEWAY_SECRET = createHmac('sha256', password).update('gateway secret').digest('hex');
  const defaults = {
    ...(enforcesProduction(given) ? {} : { ...secrets, GATEWAY_SECRET }),
    ...(simulator && { ITUNES_COUNTRIES: 'JP,GB' }),
    ...(simulator && !keepBudgets ? raisedBudgets(upstreams) : {}),
    APP_URL: gateway.origin,
    SUPERGRAPH: join(config.root, SUPERGRAPH_FILE),
    VIEWER_SUBGRAPHS: viewers.join(','),
    SUBGRAPH_SECRET_RECIPIENTS: recipients.join(',') || ',',
    FORWARD_HEADERS: 'Backline-Storefront,Backline-Language',
    WEB_ROOT: join(HOME, 'web/dist'),
    NODE_COMPILE_CACHE: enableCompileCache().directory,
  };
  const imposed = {
    ...(simulator && offlineSettings(simulator, upstreams, given)),
    ...Object.fromEntries(urls.map(([name, url]) => [settingName(name, 'SUBGRAPH_URL'), url])),
    DATABASE_URL: postgres ? postgresUrl(postgres) : given.DATABASE_URL,
    HOST: undefined,
    PORT: undefined,
    METRICS_PORT: undefined,
    BACKLINE_ENV_FILE: 'none',
  };
  const environment = { ...defaults, ...given, ...imposed };
  return { gateway, services, postgres, subgraphUrls: Object.fromEntries(urls), environment };
}
