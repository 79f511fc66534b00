import { hash } from 'node:crypto';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { Report } from '@apollo/usage-reporting-protobuf';
import { listen } from '@backline/service';
import { describe, expect, onTestFinished, test } from 'vitest';
import { codesOf, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const byId = (sha256Hash) => ({ extensions: { persistedQuery: { version: 1, sha256Hash } } });
const manifestOf = (bodies) =>
  JSON.stringify({
    format: 'apollo-persisted-query-manifest',
    version: 1,
    operations: Object.entries(bodies).map(([id, body]) => ({ id, body })),
  });
const eventsOf = ({ runtime }, name) => runtime.logs.filter(({ event }) => event === name);

/** A registry whose state a test sets directly. The real one is tried against the gateway in e2e/. */
async function startRegistry() {
  const state = { status: 200, operations: {}, keys: [], reports: [], denial: undefined };
  const version = (content) => ({ id: hash('sha256', JSON.stringify(content)), minDelaySeconds: 0.02 });
  const results = () => ({
    routerConfig: { __typename: 'RouterConfigResult', ...version(library.sdl), supergraphSdl: library.sdl },
    persistedQueries: {
      __typename: 'PersistedQueriesResult',
      ...version(state.operations),
      chunks: [{ urls: [`${origin}/chunk`] }],
    },
    clientKeys: state.keys && { __typename: 'ClientKeysResult', ...version(state.keys), keys: state.keys },
  });
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    response.statusCode = state.status;
    if (state.status !== 200) return response.end();
    if (request.url === '/chunk') return response.end(manifestOf(state.operations));
    if (request.url === '/api/ingress/traces') return response.end(void state.reports.push(gunzipSync(body)));
    const { query, variables } = JSON.parse(body);
    const [field, result] = Object.entries(results()).find(([name]) => query.includes(name));
    if (!result) return response.end(JSON.stringify({ errors: [{ message: `Cannot query field "${field}".` }] }));
    const answer = state.denial ?? (result.id === variables.ifAfterId ? { __typename: 'Unchanged' } : result);
    response.end(JSON.stringify({ data: { [field]: answer } }));
  });
  const origin = await listen(server, 0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  const settings = {
    SUPERGRAPH: '',
    APOLLO_KEY: 'service:library:key',
    APOLLO_GRAPH_REF: 'library@current',
    APOLLO_UPLINK_URL: `${origin}/uplink`,
    UPLINK_COPY_DIR: `${library.write('uplink', '')}-${crypto.randomUUID()}`,
    RATE_LIMIT_PER_MINUTE: '0',
  };
  return Object.assign(state, { origin, open: (more) => library.open({ ...settings, ...more }) });
}

describe('following a registry', () => {
  test('lets clients send a published operation by its id, and refuses the others only when told to', async () => {
    const registry = await startRegistry();
    const [open, strict] = [await registry.open(), await registry.open({ SAFELIST_ONLY: '1' })];
    expect(codesOf(await strict.query('{ motto }'))).toEqual(['PERSISTED_QUERY_NOT_IN_LIST']);

    registry.operations = { m: '{ motto }' };
    for (const gateway of [open, strict]) {
      await expect.poll(async () => (await gateway.post(byId('m'))).body).toEqual({ data: { motto: 'Read on' } });
    }
    expect(codesOf(await open.query('{ hello }'))).toEqual([]);
    expect(codesOf(await strict.query('{ hello }'))).toEqual(['PERSISTED_QUERY_NOT_IN_LIST']);
  });

  test('starts from what it saved while the registry is down, and follows it again when it is back', async () => {
    const registry = await startRegistry();
    registry.operations = { m: '{ motto }' };
    registry.keys = [{ name: 'partner', hash: hash('sha256', 'k'), scopes: [], isExemptFromSafelist: true }];
    await (await registry.open()).runtime.close();

    registry.status = 503;
    const gateway = await registry.open({ SAFELIST_ONLY: '1' });
    expect((await gateway.post(byId('m'))).body).toEqual({ data: { motto: 'Read on' } });
    expect(codesOf(await gateway.query('{ hello }', {}, { 'x-api-key': 'k' }))).toEqual([]);
    expect(eventsOf(gateway, 'saved-copy-used')).toHaveLength(3);

    Object.assign(registry, { status: 200, keys: [] });
    await expect.poll(async () => (await gateway.post(byId('m'), { 'x-api-key': 'k' })).status).toBe(401);
  });

  test('does not start on a key that the registry refuses, nor with no registry and nothing saved', async () => {
    const registry = await startRegistry();
    registry.status = 503;
    await expect(registry.open()).rejects.toThrow(/^Cannot fetch library@current from the registry: status 503/);
    registry.status = 200;
    await (await registry.open()).runtime.close();
    registry.denial = { __typename: 'FetchError', code: 'AUTHENTICATION_FAILED', message: 'The key is revoked.' };
    await expect(registry.open()).rejects.toThrow('The key is revoked.');
  });

  test("leaves x-api-key alone under an Uplink that has no client keys, such as Apollo's", async () => {
    const registry = await startRegistry();
    registry.keys = undefined;
    const gateway = await registry.open();
    expect(codesOf(await gateway.query('{ hello }', {}, { 'x-api-key': "a proxy's own" }))).toEqual([]);
  });

  test('says so when SUPERGRAPH overrides it', async () => {
    const gateway = await (await startRegistry()).open({ SUPERGRAPH: library.write('own.graphql', library.sdl) });
    expect(eventsOf(gateway, 'uplink-overridden')).toHaveLength(1);
  });
});

test("a safelist file may be Relay's, is loaded when it changes, and stays when the change is broken", async () => {
  library.shelf.cacheControl = 'max-age=600, public';
  const gateway = await library.open({ SAFELIST: library.write('relay.json', JSON.stringify({ m: '{ motto }' })) });
  const codesFor = async (id) => codesOf((await gateway.post({ doc_id: id })).body);
  expect(await codesFor('m')).toEqual([]);

  for (const [index, broken] of ['{"m": "{ mot', '{"m": "{ motto"}', '["{ motto }"]'].entries()) {
    library.write('relay.json', broken);
    await expect.poll(() => eventsOf(gateway, 'safelist-refused').length).toBe(index + 1);
    expect(await codesFor('m')).toEqual([]);
  }
  library.write('relay.json', manifestOf({ h: '{ hello }' }));
  await expect.poll(() => codesFor('h')).toEqual([]);
  expect(await codesFor('m')).toEqual(['PERSISTED_QUERY_NOT_IN_LIST']);
  expect(codesOf(await gateway.query('{ motto }'))).toEqual(['PERSISTED_QUERY_NOT_IN_LIST']);
});

describe('usage reports', () => {
  const openReporting = (registry) => registry.open({ APOLLO_USAGE_REPORTING_INGRESS_URL: registry.origin });
  const decoded = ({ reports }) => reports.map((bytes) => Report.decode(bytes));
  const total = (registry) => decoded(registry).reduce((sum, { operationCount }) => sum + operationCount, 0);

  test('count each client’s uses, cached ones too, and hold no variable, literal, alias or token', async () => {
    library.shelf.cacheControl = 'max-age=600, public';
    const registry = await startRegistry();
    const gateway = await openReporting(registry);
    const client = { 'apollographql-client-name': 'ios', 'apollographql-client-version': '3.1' };
    const query = 'query Pair($id: ID! = "s3cret") { s3cret: book(id: $id) { title } hello(name: "s3cret") }';
    for (let time = 0; time < 3; time++) await gateway.query(query, { id: 's3cret' }, client);
    await gateway.query('{ motto }', {}, { authorization: 'Bearer s3cret' });
    await gateway.runtime.close();

    expect(Buffer.concat(registry.reports).includes('s3cret')).toBe(false);
    expect(decoded(registry)[0].header.graphRef).toBe('library@current');
    const entries = decoded(registry).flatMap(({ tracesPerQuery }) => Object.entries(tracesPerQuery));
    const pairs = entries.filter(([key]) => key.startsWith('# Pair\n'));
    expect(pairs[0][0]).toBe('# Pair\nquery Pair($id:ID!=""){book(id:$id){title}hello(name:"")}');
    expect(pairs[0][1].referencedFieldsByType.Book.fieldNames).toEqual(['title']);
    const rows = pairs.flatMap(([, { statsWithContext }]) => statsWithContext);
    const sumOf = (read) => rows.flatMap(({ queryLatencyStats }) => read(queryLatencyStats)).reduce((a, b) => a + b, 0);
    expect(rows[0].context).toEqual({ clientName: 'ios', clientVersion: '3.1' });
    expect([sumOf((it) => it.requestCount), sumOf((it) => it.cacheHits), total(registry)]).toEqual([3, 2, 4]);
    expect(sumOf((it) => [...it.latencyCount, ...it.cacheLatencyCount].filter((count) => count > 0))).toBe(3);
  });

  test('wait for a receiver that is down, and leave early rather than crowd anyone out', async () => {
    const registry = await startRegistry();
    const gateway = await openReporting(registry);
    registry.status = 503;
    const name = 'v'.repeat(20_000);
    for (let index = 0; index < 10; index++) {
      expect(
        codesOf(await gateway.query(`query Q${index}($${name}: ID! = 1) { book(id: $${name}) { title } }`)),
      ).toEqual([]);
    }
    await expect.poll(() => eventsOf(gateway, 'usage-failed').length).toBe(1);
    registry.status = 200;
    await gateway.runtime.close();
    expect([total(registry), registry.reports.length > 1]).toEqual([10, true]);
  });
});
