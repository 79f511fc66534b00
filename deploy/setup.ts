// Runs before the rest of docker-compose.yml, in /setup, with nothing installed. The first time, it generates the secrets
// and the live supergraph. Every time, it warns of settings that Compose would drop or that cannot work in a container.
import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { OWNER, roleOf, rolesSql } from '../packages/cli/src/postgres/roles.ts';
import { describeNearMisses, settingsListedIn } from '../packages/service/src/near-misses.ts';

/** Each folder here is a volume that one process mounts. */
const SECRETS = 'secrets';
/** The one copy of what the gateway and the services share. Earlier releases gave this file to the music services. */
const SHARED = `${SECRETS}/subgraphs/env`;
const GATEWAY = `${SECRETS}/gateway/env`;
const POSTGRES_PASSWORD = `${SECRETS}/postgres/password`;
const ROLES = `${SECRETS}/postgres/roles.sql`;
/** Where earlier releases kept them, within community's reach. */
const OLD_POSTGRES_PASSWORD = `${SECRETS}/community/postgres-password`;
const OLD_FILES = [OLD_POSTGRES_PASSWORD, `${SECRETS}/community/cache-password`, `${SECRETS}/community/cache-role.sql`];
const NOT_SERVICES = ['subgraphs', 'gateway', 'postgres'];
const GENERATED_DATABASE_URL = /^DATABASE_URL=postgres:\/\/(backline|cache)[^:]*:\w+@postgres:5432\/backline$\n?/m;
const UPLINK_COPIES = 'uplink';
const LIVE_SUPERGRAPH = 'live/supergraph.graphql';

const read = (file: string): string => readFileSync(file, 'utf8');
const secret = (): string => randomBytes(32).toString('hex');

function write(file: string, content: string): void {
  writeFileSync(`${file}.draft`, content, { flush: true });
  renameSync(`${file}.draft`, file);
}

function keep(file: string, initial: string): string {
  if (!existsSync(file)) write(file, initial);
  return read(file);
}

/** Adds the settings that the file lacks. Lines that an operator has put there stay. */
function keepSettings(file: string, settings: Record<string, string | undefined>, initial = ''): NodeJS.Dict<string> {
  const text = (existsSync(file) ? read(file) : initial).replace(GENERATED_DATABASE_URL, '');
  const present = parseEnv(text);
  const added = Object.entries(settings).flatMap(([name, value]) => (present[name] ? [] : `${name}=${value}`));
  write(file, `${[text.trimEnd(), ...added].join('\n').trimStart()}\n`);
  return { ...settings, ...present };
}

function writeRegistryKeys(file: string, DATABASE_URL: string): void {
  const key = (): string => `service:backline:${secret()}`;
  const keys = keepSettings(file, { REGISTRY_ADMIN_KEY: key(), REGISTRY_GATEWAY_KEY: key(), DATABASE_URL });
  const followsOurs = URL.parse(process.env.APOLLO_UPLINK_URL ?? '')?.hostname === 'registry';
  if (followsOurs) keepSettings(GATEWAY, { APOLLO_KEY: keys.REGISTRY_GATEWAY_KEY });
}

/** Each process gets only the secrets that it needs, and each service a database role of its own. */
function writeSecrets(): void {
  const { SUBGRAPH_SECRET } = keepSettings(SHARED, { SUBGRAPH_SECRET: secret() });
  const { JWT_SECRET } = keepSettings(GATEWAY, { SUBGRAPH_SECRET, JWT_SECRET: secret(), GATEWAY_SECRET: secret() });
  const ownerPassword = keep(
    POSTGRES_PASSWORD,
    existsSync(OLD_POSTGRES_PASSWORD) ? read(OLD_POSTGRES_PASSWORD) : secret(),
  );

  const services = readdirSync(SECRETS).filter((name) => !NOT_SERVICES.includes(name));
  for (const name of services) {
    const { user, password } = roleOf(name, ownerPassword);
    const DATABASE_URL = `postgres://${user}:${password}@postgres:5432/${OWNER}`;
    const file = `${SECRETS}/${name}/env`;
    if (name === 'registry') writeRegistryKeys(file, DATABASE_URL);
    else if (name === 'community') keepSettings(file, { SUBGRAPH_SECRET, JWT_SECRET, DATABASE_URL });
    else keepSettings(file, { DATABASE_URL }, read(SHARED));
  }
  write(ROLES, rolesSql(services, ownerPassword));
  for (const file of OLD_FILES) rmSync(file, { force: true });
}

/** The gateway runs as another user than the checkout's owner, whose umask may have shut others out. */
function writeLiveSupergraph(): void {
  keep(LIVE_SUPERGRAPH, read('project/supergraph.graphql'));
  chmodSync('live', statSync('live').mode | 0o055);
  chmodSync(LIVE_SUPERGRAPH, statSync(LIVE_SUPERGRAPH).mode | 0o044);
}

function warnings(): string[] {
  const hasEnvFile = statSync('project/.env', { throwIfNoEntry: false })?.isFile();
  const names = Object.keys(hasEnvFile ? parseEnv(read('project/.env')) : {});
  const onLoopback = ['DATABASE_URL', 'REDIS_URL', 'HTTPS_PROXY'].filter((name) =>
    /^(localhost|127(\.\d+){3}|\[::1\])$/.test(URL.parse(process.env[name] ?? '')?.hostname ?? ''),
  );
  return [
    ...describeNearMisses(names, settingsListedIn(read('project/.env.example')), '.env'),
    ...onLoopback.map(
      (name) => `${name} names localhost, which in a container is that container. Unset it, or give another host.`,
    ),
  ];
}

writeSecrets();
writeLiveSupergraph();
// Only the gateway mounts it, as another user.
if (existsSync(UPLINK_COPIES)) chmodSync(UPLINK_COPIES, 0o777);
for (const warning of warnings()) console.error(`Warning: ${warning}`);
