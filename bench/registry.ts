// `npm run bench:registry`: how long a check takes as a variant's operations grow, and whether it holds up gateways.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchNode, readSupergraphConfig, startPostgres } from '@backline/cli';
import { freePort } from '@backline/service';
import { buildSchema } from 'graphql';
import { loadSubgraphs } from '../packages/cli/src/graph/load-subgraphs.ts';
import { HOME } from '../packages/cli/src/home.ts';
import { askRegistry, type RegistryAccess } from '../packages/cli/src/registry/client.ts';
import { openVariant } from '../packages/cli/src/registry/variant.ts';
import { reportOf, type Sample, sampleOperations } from './registry/operations.ts';
import { median } from './support/statistics.ts';
import { describeMachine, table } from './support/table.ts';

const SIZES = [1000, 10_000];
const ROUNDS = 3;
const DAYS = 7;
const OPERATIONS_PER_REPORT = 1000;
const POLL_GAP_MS = 20;

const POPULAR = 'popular: Int';
const UNUSED = 'unused: Int';
/** A team's subgraph beside the real ones. About half of the operations use its first field, and none its second. */
const teamSchema = (...fields: string[]): string =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@cost"])
  type Song @key(fields: "id") { id: ID! ${fields.join(' ')} }`;

const CHANGES = [
  { name: 'Add a field', sdl: teamSchema(POPULAR, UNUSED, 'added: Int'), passes: true },
  { name: 'Remove an unused field', sdl: teamSchema(POPULAR), passes: true },
  { name: 'Remove a popular field', sdl: teamSchema(UNUSED), passes: false },
  { name: 'Change its cost', sdl: teamSchema('popular: Int @cost(weight: 0)', UNUSED), passes: true },
];

const NOTHING_ELSE = { known: { operations: [], problems: [] }, approvals: new Map() };

async function publishGraph(registry: RegistryAccess, ref: string): Promise<string> {
  const ours = await loadSubgraphs(readSupergraphConfig(join(HOME, 'supergraph.yaml'), {}));
  const subgraphs = [...ours, { name: 'team', url: 'http://team/graphql', sdl: teamSchema(POPULAR, UNUSED) }];
  const steps = subgraphs.map((subgraph) => ({ kind: 'publish' as const, ...subgraph }));
  assert.deepEqual((await openVariant(registry, ref).publish({ steps, ...NOTHING_ELSE })).report.problems, []);
  const query =
    'query ($ref: ID!) { variant(ref: $ref) { ... on GraphVariant { latestPublication { schema { document } } } } }';
  type Data = { variant: { latestPublication: { schema: { document: string } } } };
  return (await askRegistry<Data>(registry, query, { ref })).variant.latestPublication.schema.document;
}

async function reportWeek({ url, key }: RegistryAccess, ref: string, samples: readonly Sample[]): Promise<void> {
  for (let day = 0; day < DAYS; day += 1) {
    for (let start = 0; start < samples.length; start += OPERATIONS_PER_REPORT) {
      const body = reportOf(ref, samples.slice(start, start + OPERATIONS_PER_REPORT), Date.now() - day * 86_400_000);
      const headers = { 'x-api-key': key, 'content-encoding': 'gzip' };
      const response = await fetch(new URL('/api/ingress/traces', url), { method: 'POST', headers, body });
      assert.ok(response.ok, await response.text());
    }
  }
}

async function safelist(registry: RegistryAccess, ref: string, samples: readonly Sample[]): Promise<void> {
  const operations = samples.map(({ name, text }) => ({ id: name, name, body: text, type: 'QUERY' }));
  const query = `mutation ($ref: ID!, $operations: [PersistedQueryInput!]) {
    graph(id: "backline") { persistedQueryList(id: $ref) { publishOperations(operations: $operations) { __typename } } }
  }`;
  await askRegistry(registry, query, { ref, operations });
}

/** Checks a schema while a gateway polls without rest. */
async function timeCheck(registry: RegistryAccess, ref: string, change: (typeof CHANGES)[number]) {
  const uplink = { ...registry, url: new URL('/uplink', registry.url).href };
  const poll = 'query ($ref: String!, $key: String!) { routerConfig(ref: $ref, apiKey: $key) { __typename } }';
  const startedAt = performance.now();
  let checkMs: number | undefined;
  let pollMs = 0;
  const checking = openVariant(registry, ref)
    .publish({ steps: [{ kind: 'publish', name: 'team', sdl: change.sdl }], dryRun: true, ...NOTHING_ELSE })
    .finally(() => {
      checkMs = performance.now() - startedAt;
    });
  while (checkMs === undefined) {
    const askedAt = performance.now();
    await askRegistry(uplink, poll, { ref, key: registry.key });
    pollMs = Math.max(pollMs, performance.now() - askedAt);
    await sleep(POLL_GAP_MS);
  }
  const { report } = await checking;
  assert.deepEqual([report.problems, report.passed], [[], change.passes], change.name);
  return { checkMs, pollMs };
}

async function compare(registry: RegistryAccess): Promise<string> {
  const rows = [];
  for (const change of CHANGES) {
    const runs = SIZES.map(() => [] as { checkMs: number; pollMs: number }[]);
    for (let round = 0; round < ROUNDS; round += 1) {
      for (const [index, size] of SIZES.entries())
        runs[index]?.push(await timeCheck(registry, `backline@${size}`, change));
    }
    const [small = 0, large = 0] = runs.map((own) => median(own.map(({ checkMs }) => checkMs)));
    rows.push([change.name, small, large, large / small, Math.max(...runs.flat().map(({ pollMs }) => pollMs))]);
  }
  return table(
    ['Check', ...SIZES.map((size) => `${size.toLocaleString('en-US')} (ms)`), 'Ratio', 'Slowest poll (ms)'],
    rows,
  );
}

await using started = new AsyncDisposableStack();
const postgres = started.adopt(await startPostgres(), (one) => one.close());
const [key, port] = [randomUUID(), await freePort()];
const environment = {
  DATABASE_URL: postgres.url,
  REGISTRY_ADMIN_KEY: key,
  REGISTRY_PORT: String(port),
  LOG_LEVEL: 'warn',
  BACKLINE_ENV_FILE: 'none',
};
const launch = launchNode('registry', join(HOME, 'registry'), environment, (entry) => console.error(entry));
started.adopt(await launch(new AbortController().signal), async ({ signal, ended }) => {
  signal('SIGTERM');
  await ended;
});
const registry = { url: `http://127.0.0.1:${port}/graphql`, key };

const samples = new Map<string, Sample[]>();
for (const size of SIZES) {
  const ref = `backline@${size}`;
  const own = sampleOperations(buildSchema(await publishGraph(registry, ref)), size, 'unused');
  samples.set(ref, own);
  await reportWeek(registry, ref, own);
}
const lengths = [...samples.values()].flat().map(({ text }) => text.length);
console.log(
  `${describeMachine()}\nThe median of ${ROUNDS} checks. The median operation has ${median(lengths)} characters.`,
);
console.log(`\nEach operation was sent on each of ${DAYS} days:\n\n${await compare(registry)}`);
for (const [ref, own] of samples) await safelist(registry, ref, own);
console.log(`\nEach is in the safelist as well:\n\n${await compare(registry)}`);
