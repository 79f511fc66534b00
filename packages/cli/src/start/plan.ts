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
import { followerSettings, type LocalRegistry, planRegistry, REGISTRY, registryPortIn } from './registry.ts';
import { settingName } from './setting-name.ts';

const LOOPBACK = '127.0.0.1';
const GATEWAY_SECRETS = ['GATEWAY_SECRET', 'GATEWAY_SECRET_PREVIOUS', 'APOLLO_KEY'];

const without = (...names: string[]): Environment => Object.fromEntries(names.map((name) => [name, undefined]));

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
  registry: (PlannedProcess & LocalRegistry) | undefined;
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
  hasRegistry: boolean | undefined;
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
      own: { ...without(...GATEWAY_SECRETS), HOST: LOOPBACK, PORT: `${port}`, METRICS_PORT: metricsPort?.toString() },
      database: databaseUseOf(service),
      callsServices: service.calls.length > 0,
    });
  }
  return services;
}

async function planRegistryProcess({ given, data }: PlanInput, ports: Ports): Promise<Plan['registry']> {
  const { HOST } = parseSettings(processSettings, given);
  const { port, origin } = await ports.claim(registryPortIn(given), HOST);
  const metrics = given.METRICS_PORT === undefined ? undefined : await ports.claim(0, HOST);
  const registry = planRegistry(origin, given, data);
  const keys = { REGISTRY_ADMIN_KEY: registry.adminKey, REGISTRY_GATEWAY_KEY: registry.gatewayKey };
  return {
    ...registry,
    name: REGISTRY,
    folder: join(HOME, REGISTRY),
    metricsUrl: metrics && `${metrics.origin}/metrics`,
    own: {
      ...without(...GATEWAY_SECRETS, 'JWT_SECRET', 'SUBGRAPH_SECRET'),
      ...keys,
      HOST,
      REGISTRY_PORT: `${port}`,
      METRICS_PORT: metrics?.port.toString(),
    },
    database: 'required',
    callsServices: false,
  };
}

export async function planStack(input: PlanInput): Promise<Plan> {
  const { given, config, data, simulator, keepBudgets } = input;
  const ports = new Ports();
  const gateway = await planGateway(given, ports);
  const registry = input.hasRegistry ? await planRegistryProcess(input, ports) : undefined;
  const services = await planServices(input, ports);
  const { POSTGRES_PASSWORD: password, ...secrets } = data.secrets;
  const { DATABASE_URL } = parseSettings({ DATABASE_URL: setting.url(['postgres', 'postgresql']).optional() }, given);
  const roles = [...services.map(({ name }) => name), REGISTRY];
  const postgres = DATABASE_URL
    ? undefined
    : { folder: join(data.path, 'postgres'), port: await ports.next(), password, services: roles };
  for (const { name, own, database } of [gateway, ...services, ...(registry ? [registry] : [])]) {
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
    UPLINK_COPY_DIR: join(data.path, 'uplink'),
    WEB_ROOT: join(HOME, 'web/dist'),
    NODE_COMPILE_CACHE: enableCompileCache().directory,
  };
  const imposed = {
    ...(simulator && offlineSettings(simulator, upstreams, given)),
    ...Object.fromEntries(urls.map(([name, url]) => [settingName(name, 'SUBGRAPH_URL'), url])),
    DATABASE_URL: postgres ? postgresUrl(postgres) : given.DATABASE_URL,
    ...(registry && followerSettings(registry)),
    ...without('HOST', 'PORT', 'METRICS_PORT', 'REGISTRY_ADMIN_KEY', 'REGISTRY_GATEWAY_KEY'),
    BACKLINE_ENV_FILE: 'none',
  };
  const environment = { ...defaults, ...given, ...imposed };
  return { gateway, services, registry, postgres, subgraphUrls: Object.fromEntries(urls), environment };
}
