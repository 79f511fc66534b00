// Runs before the rest of docker-compose.yml. The first time, it generates the secrets and the live supergraph.
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

const SUBGRAPHS = 'secrets/subgraphs/env';
const GATEWAY = 'secrets/gateway/env';
const COMMUNITY = 'secrets/community/env';
const POSTGRES_PASSWORD = 'secrets/community/postgres-password';
const LIVE_SUPERGRAPH = 'live/supergraph.graphql';

function keep(file: string, initial: string): string {
  if (!existsSync(file)) {
    writeFileSync(`${file}.draft`, initial, { flush: true });
    renameSync(`${file}.draft`, file);
  }
  return readFileSync(file, 'utf8');
}

const secret = (): string => randomBytes(32).toString('hex');

// Each file builds on the one before, so a process holds only the secrets that it needs.
const subgraphs = keep(SUBGRAPHS, `SUBGRAPH_SECRET=${secret()}\n`);
const gateway = keep(GATEWAY, `${subgraphs}JWT_SECRET=${secret()}\n`);
const password = keep(POSTGRES_PASSWORD, secret());
keep(COMMUNITY, `${gateway}DATABASE_URL=postgres://backline:${password}@postgres:5432/backline\n`);
keep(LIVE_SUPERGRAPH, readFileSync('supergraph.graphql', 'utf8'));
