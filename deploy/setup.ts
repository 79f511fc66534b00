// Runs before the rest of docker-compose.yml, in /setup, with nothing installed. The first time, it generates the secrets
// and the live supergraph. Every time, it warns of settings that Compose would drop or that cannot work in a container.
import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { describeNearMisses, settingsListedIn } from '../packages/service/src/near-misses.ts';

const SUBGRAPHS = 'secrets/subgraphs/env';
const GATEWAY = 'secrets/gateway/env';
const COMMUNITY = 'secrets/community/env';
const POSTGRES_PASSWORD = 'secrets/community/postgres-password';
const CACHE_PASSWORD = 'secrets/community/cache-password';
const CACHE_ROLE = 'secrets/community/cache-role.sql';
const LIVE_SUPERGRAPH = 'live/supergraph.graphql';

const read = (file: string): string => readFileSync(file, 'utf8');
const secret = (): string => randomBytes(32).toString('hex');
const databaseAs = (user: string, password: string): string =>
  `DATABASE_URL=postgres://${user}:${password}@postgres:5432/backline\n`;

function write(file: string, content: string): void {
  writeFileSync(`${file}.draft`, content, { flush: true });
  renameSync(`${file}.draft`, file);
}

function keep(file: string, initial: string): string {
  if (!existsSync(file)) write(file, initial);
  return read(file);
}

/** Each process gets only the secrets that it needs. The music services' role cannot read community's tables. */
function writeSecrets(): void {
  const subgraphs = keep(SUBGRAPHS, `SUBGRAPH_SECRET=${secret()}\n`);
  const gateway = keep(GATEWAY, `SUBGRAPH_SECRET=${parseEnv(subgraphs).SUBGRAPH_SECRET}\nJWT_SECRET=${secret()}\n`);
  keep(COMMUNITY, gateway + databaseAs('backline', keep(POSTGRES_PASSWORD, secret())));

  const password = keep(CACHE_PASSWORD, secret());
  if (!parseEnv(subgraphs).DATABASE_URL) write(SUBGRAPHS, `${subgraphs.trimEnd()}\n${databaseAs('cache', password)}`);
  write(
    CACHE_ROLE,
    `do $$ begin create role cache; exception when duplicate_object then null; end $$;
alter role cache login password '${password}';
grant create on database backline to cache;
`,
  );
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
for (const warning of warnings()) console.error(`Warning: ${warning}`);
