// `npm run rover [-- MANIFEST]`: all that Rover can do with no account and no network. MANIFEST keeps the manifest.
// BASE_REF names the commit to check schemas against, which is otherwise where this branch left main.
import assert from 'node:assert/strict';
import { mkdtempDisposableSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { readSupergraphConfig } from '@backline/cli';
import { readTextFile } from '@backline/service';
import { type FormattedExecutionResult, Kind, parse, print, visit } from 'graphql';
import { parse as parseYaml } from 'yaml';
import { machineEnvironment, openStack, REPOSITORY, type TestStack } from '../support/stack.ts';
import { checkAgainstBase } from './check-against-base.ts';
import { offlineRover } from './rover.ts';

interface Persisted {
  id: string;
  name: string;
  body: string;
}

const CONFIG = join(REPOSITORY, 'supergraph.yaml');
/** The web app's operations are taken as it sends them, with the `__typename`s that Apollo Client adds. */
const CLIENTS = ['examples/*.graphql', 'web/generated/operations.graphql'];
/** An operation that fails for another reason, such as a missing variable, has passed the safelist. */
const REFUSAL = /^(PERSISTED_QUERY|GRAPHQL)_/;

using scratch = mkdtempDisposableSync(join(tmpdir(), 'backline-rover-'));

async function rover(...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await offlineRover(scratch.path)(...args);
  assert.equal(code, 0, stderr);
  return stdout;
}

async function compareConfig(): Promise<void> {
  const text = await rover('supergraph', 'config', 'expand', '--config', CONFIG);
  const { subgraphs } = parseYaml(text) as {
    subgraphs: Record<string, { routing_url: string; schema: { file?: string } }>;
  };
  const theirs = Object.entries(subgraphs).map(([name, { routing_url, schema }]) => [
    name,
    [routing_url.replace(/\/+$/, ''), schema.file && resolve(REPOSITORY, schema.file)],
  ]);
  const ours = readSupergraphConfig(CONFIG, machineEnvironment()).subgraphs.map(({ name, routingUrl, schema }) => [
    name,
    [routingUrl, schema.kind === 'file' ? schema.path : undefined],
  ]);
  assert.deepEqual(Object.fromEntries(ours), Object.fromEntries(theirs), 'Rover reads supergraph.yaml differently.');
  console.log(`Rover reads the same ${theirs.length} subgraphs in supergraph.yaml.`);
}

/** Rover wants each name once, and two clients may use the same one, so each has a run of its own. */
async function generateManifest(file: string): Promise<Persisted[]> {
  const manifests: { operations: Persisted[] }[] = [];
  for (const glob of CLIENTS) {
    const manifest = JSON.parse(await rover('persisted-queries', 'generate', '--include', glob));
    assert.notEqual(manifest.operations.length, 0, `Rover found no operation in ${glob}.`);
    manifests.push(manifest);
  }
  const byId = new Map(manifests.flatMap(({ operations }) => operations.map((one) => [one.id, one])));
  const operations = [...byId.values()];
  writeFileSync(file, `${JSON.stringify({ ...manifests[0], operations }, null, 2)}\n`);
  console.log(`Rover made a manifest of ${operations.length} operations.`);
  return operations;
}

/** A running subgraph also lists federation's own types and directives. Their uses are still compared. */
function ownDefinitionsIn(sdl: string): string {
  const own = visit(parse(sdl), {
    leave(node) {
      const isDefinition = /(Definition|Extension)$/.test(node.kind);
      const isFederation = isDefinition && 'name' in node && /^(_|link__|federation__)/.test(node.name?.value ?? '');
      const isEmptied = 'fields' in node && node.kind !== Kind.OBJECT && node.fields?.length === 0;
      return isFederation || isEmptied || node.kind === Kind.DIRECTIVE_DEFINITION ? null : undefined;
    },
  });
  return print(own);
}

async function compareSchemas({ config, subgraphUrls, environment }: TestStack): Promise<void> {
  for (const { name, schema, service } of config.subgraphs) {
    if (!service || schema.kind !== 'file') continue;
    const secret = `x-subgraph-secret:${environment.SUBGRAPH_SECRET}`;
    const served = await rover('subgraph', 'introspect', subgraphUrls[name] as string, '--header', secret);
    assert.equal(
      ownDefinitionsIn(served),
      ownDefinitionsIn(readTextFile(schema.path)),
      `${name} serves another schema than its file.`,
    );
    console.log(`${name} serves the schema in its file.`);
  }
}

async function trySafelist({ url }: TestStack, operations: readonly Persisted[]): Promise<void> {
  async function refusalOf(request: object): Promise<unknown> {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(request),
    });
    assert.ok(response.status < 500, `The gateway answered ${response.status}.`);
    const { errors = [] } = (await response.json()) as FormattedExecutionResult;
    return errors.map(({ extensions }) => String(extensions?.code)).find((code) => REFUSAL.test(code));
  }
  for (const { id, name, body } of operations) {
    const byId = { extensions: { persistedQuery: { version: 1, sha256Hash: id } } };
    assert.equal(await refusalOf(byId), undefined, `The gateway refuses ${name} by its id.`);
    assert.equal(await refusalOf({ query: body }), undefined, `The gateway refuses ${name} by its text.`);
  }
  assert.equal(await refusalOf({ query: 'query Unlisted { __typename }' }), 'PERSISTED_QUERY_NOT_IN_LIST');
  console.log('With that manifest as its safelist, the gateway admits each of them and refuses another.');
}

await compareConfig();
await checkAgainstBase(
  readSupergraphConfig(CONFIG, machineEnvironment()),
  process.env.BASE_REF || undefined,
  scratch.path,
);
const manifest = resolve(process.argv[2] ?? join(scratch.path, 'persisted-query-manifest.json'));
const operations = await generateManifest(manifest);
const stack = await openStack({ environment: { SAFELIST: manifest } });
try {
  await compareSchemas(stack);
  await trySafelist(stack, operations);
} finally {
  await stack.close();
}
