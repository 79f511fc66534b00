import { hash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginUsageReporting } from '@apollo/server/plugin/usageReporting';
import { startPostgres } from '@backline/cli';
import { Database, databaseSettings } from '@backline/service/postgres';
import { openRuntime } from '@backline/service/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { migrations } from '../src/store/migrations.ts';
import { sweep } from '../src/store/sweep.ts';
import { ADMIN_KEY, encodeReport, openRegistry, REVIEWS, SHELF } from './support.ts';

const DAY_MS = 86_400_000;
const GATEWAY_KEY = 'a-key-for-gateways';
const SETTINGS = { REGISTRY_GATEWAY_KEY: GATEWAY_KEY, REGISTRY_MAX_CLIENTS: '4', REGISTRY_MAX_OPERATIONS: '10' };

let postgres;
let registry;
let replica;
let variants = 0;
const keys = {};

const adding = (sdl, field) => `${sdl}\nextend type Record { ${field} }`;
const without = (sdl, field) => sdl.replace(new RegExp(`  ${field}: .*\n`), '');
const approve = (id, key?) =>
  registry.ask('mutation ($id: ID!) { approveCheck(id: $id, reason: "Agreed.") { passed } }', { id }, key);
const rollBack = (ref, subgraph, options?) => registry.take(ref, [{ subgraph, action: 'ROLLBACK' }], options);
const supergraphOf = async (ref) => (await registry.read(ref, 'supergraph')).supergraph;

async function newVariant() {
  variants += 1;
  const ref = `backline@test${variants}`;
  expect((await registry.publish(ref, { shelf: SHELF, reviews: REVIEWS })).result).toBe('REPLACED');
  return ref;
}

async function poll(field, selection, { ref, apiKey = GATEWAY_KEY, ifAfterId = null }, headers = {}) {
  const query = `query ($ref: String!, $apiKey: String!, $ifAfterId: ID) {
    ${field}(ref: $ref, apiKey: $apiKey, ifAfterId: $ifAfterId) { __typename ${selection} ... on FetchError { code } }
  }`;
  const body = await (await registry.post('/uplink', { query, variables: { ref, apiKey, ifAfterId } }, headers)).json();
  expect(body).not.toHaveProperty('errors');
  return body.data[field];
}
const pollSupergraph = (...given) => poll('routerConfig', '... on RouterConfigResult { id supergraphSDL }', ...given);

beforeAll(async () => {
  postgres = await startPostgres();
  [registry, replica] = await Promise.all([1, 2].map(() => openRegistry(postgres.url, SETTINGS)));
  for (const name of ['shelf', 'reviews'])
    keys[name] = await registry.createKey({ name, role: 'PUBLISHER', subgraphs: [name] });
  for (const role of ['READER', 'CLIENT']) keys[role] = await registry.createKey({ name: role.toLowerCase(), role });
});

afterAll(async () => {
  await Promise.all([registry?.close(), replica?.close()]);
  await postgres?.close();
});

describe('publishing', () => {
  test('two at once, on two replicas, lose neither', async () => {
    const ref = await newVariant();
    // Both threads are warm, so that the checks overlap.
    await replica.publish(ref, { shelf: SHELF });
    const outcomes = await Promise.all([
      registry.publish(ref, { shelf: adding(SHELF, 'weight: Int') }),
      replica.publish(ref, { reviews: adding(REVIEWS, 'replies: Int') }),
    ]);
    expect(outcomes.map(({ result }) => result)).toEqual(['REPLACED', 'REPLACED']);
    expect((await supergraphOf(ref)).match(/weight: Int @join|replies/g)).toHaveLength(2);
  });

  test('two at once that cannot both stand leave one', async () => {
    const ref = await newVariant();
    const outcomes = await Promise.all([
      registry.publish(ref, { shelf: adding(SHELF, 'mood: Int') }),
      replica.publish(ref, { reviews: adding(REVIEWS, 'mood: Int') }),
    ]);
    expect(outcomes.map(({ result }) => result).sort()).toEqual(['REFUSED', 'REPLACED']);
  });

  test('subgraphs that only compose together are published together, and rolled back together', async () => {
    const ref = await newVariant();
    const before = await supergraphOf(ref);
    const shelf = adding(SHELF, 'weight: Int replies: Int @external buzz: Int @requires(fields: "replies")');
    const reviews = adding(REVIEWS, 'replies: Int weight: Int @external heft: Int @requires(fields: "weight")');
    expect((await registry.publish(ref, { shelf })).result).toBe('REFUSED');
    expect((await registry.publish(ref, { shelf, reviews })).result).toBe('REPLACED');

    expect((await rollBack(ref, 'shelf')).result).toBe('REFUSED');
    await registry.take(
      ref,
      ['shelf', 'reviews'].map((subgraph) => ({ subgraph, action: 'ROLLBACK' })),
    );
    expect(await supergraphOf(ref)).toBe(before);
  });

  test('history keeps who, the commit and the diff, and each rollback goes one version back', async () => {
    const ref = await newVariant();
    const git = { commit: 'abc123', remoteUrl: 'https://user:token@example.com/reviews.git' };
    await registry.publish(ref, { reviews: adding(REVIEWS, 'one: Int') }, { key: keys.reviews, git });
    await registry.publish(ref, { reviews: adding(REVIEWS, 'one: Int two: Int') });
    await rollBack(ref, 'reviews', { key: keys.reviews });
    const fields = 'action author git { commit remoteUrl } versions { id diff isLive } check { changes { id } }';
    const { publications } = await registry.read(ref, `publications(subgraph: "reviews", first: 3) { ${fields} }`);

    expect(publications).toMatchObject([
      { action: 'ROLLBACK', versions: [{ isLive: true }], check: { changes: [{ id: 'FIELD_REMOVED Record.two' }] } },
      { action: 'PUBLISH', author: 'first-admin', versions: [{ isLive: false }] },
      {
        author: 'reviews',
        git: { commit: 'abc123', remoteUrl: 'https://example.com/reviews.git' },
        versions: [{ diff: expect.stringContaining('\n+extend type Record { one: Int }') }],
      },
    ]);
    const step = { subgraph: 'reviews', action: 'ROLLBACK', ifLive: publications[0].versions[0].id };
    await registry.take(ref, [step]);
    await expect(registry.take(ref, [step])).rejects.toThrow('has changed since you looked');
    expect((await registry.read(ref, 'subgraph(name: "reviews") { sdl }')).subgraph.sdl).toBe(REVIEWS);
    await expect(rollBack(ref, 'reviews')).rejects.toThrow('no earlier version');
  });

  test('a rollback of what clients now use needs an admin', async () => {
    const ref = await newVariant();
    await registry.publish(ref, { reviews: adding(REVIEWS, 'replies: Int') });
    await registry.report(ref, [{ query: '{ records { replies } }' }]);
    expect((await rollBack(ref, 'reviews', { key: keys.reviews })).result).toBe('REFUSED');
    await expect(rollBack(ref, 'reviews', { key: keys.reviews, force: true })).rejects.toThrow('may not force');
    expect((await rollBack(ref, 'reviews', { force: true })).result).toBe('REPLACED');
  });

  test.each([
    [{ subgraph: 'shops', sdl: SHELF }, 'needs a routing URL'],
    [{ subgraph: 'shelf', sdl: SHELF, url: 'file:///etc/hosts' }, 'must be a URL that starts with http'],
    [{ subgraph: '../shelf', sdl: SHELF, url: 'http://shelf' }, 'is named with letters'],
    [{ subgraph: 'shelf', sdl: `${SHELF} # \0` }, 'NUL character'],
    [{ subgraph: 'shelf', sdl: `type Query { a: ${'['.repeat(200_000)} }` }, 'nested too deeply'],
  ])('bad input %# is refused with its cause', async (step, cause) => {
    await expect(registry.take('backline@test1', [step])).rejects.toThrow(cause);
  });

  test('a deployment can begin from a supergraph file, with two replicas starting at once', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'backline-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const supergraph = await supergraphOf(await newVariant());
    writeFileSync(join(folder, 'live.graphql'), supergraph);
    const settings = { REGISTRY_INITIAL_SUPERGRAPH: join(folder, 'live.graphql') };
    const started = await Promise.all([1, 2].map(() => openRegistry(postgres.url, settings)));
    await Promise.all(started.map((one) => one.close()));
    expect(await registry.read('backline@current', 'supergraph publications { action }')).toEqual({
      supergraph,
      publications: [{ action: 'IMPORT' }],
    });
  });
});

describe('approvals', () => {
  test("a team cannot approve its own break, and an admin's approval lets it through once", async () => {
    const ref = await newVariant();
    await registry.report(ref, [{ query: '{ records { stars } }' }]);
    const remove = () => registry.publish(ref, { reviews: without(REVIEWS, 'stars') }, { key: keys.reviews });
    const { check } = await remove();
    for (const key of [keys.reviews, keys.shelf, keys.READER])
      await expect(approve(check.id, key)).rejects.toThrow('FORBIDDEN');
    const own = await registry.ask(
      `mutation ($ref: ID!, $steps: [StepInput!]!) {
        publish(ref: $ref, steps: $steps, approvals: [{ change: "FIELD_REMOVED Record.stars", reason: "Mine." }]) { result }
      }`,
      { ref, steps: [{ subgraph: 'reviews', sdl: without(REVIEWS, 'stars') }] },
      keys.reviews,
    );
    expect(own.publish.result).toBe('REFUSED');

    expect(await approve(check.id)).toEqual({ approveCheck: { passed: true } });
    expect((await remove()).result).toBe('REPLACED');
    await rollBack(ref, 'reviews');
    expect((await remove()).result).toBe('REFUSED');
  });

  test("a team takes over another's field only when that team agrees", async () => {
    const ref = await newVariant();
    const takeOver = () =>
      registry.publish(
        ref,
        { reviews: adding(REVIEWS, 'label: String @override(from: "shelf")') },
        { key: keys.reviews },
      );
    const { result, check } = await takeOver();
    expect(result).toBe('REFUSED');
    await expect(approve(check.id, keys.reviews)).rejects.toThrow('FORBIDDEN');
    await approve(check.id, keys.shelf);
    expect((await takeOver()).result).toBe('REPLACED');
  });

  test('none excuses a schema that does not compose', async () => {
    const { check } = await registry.publish('backline@test1', { reviews: adding(REVIEWS, 'title: String!') });
    await expect(approve(check.id)).rejects.toThrow('No approval can excuse INVALID_FIELD_SHARING');
  });
});

describe('keys', () => {
  test('each role is refused what is not its own', async () => {
    const ref = 'backline@test1';
    const asked = (query, key) =>
      registry.ask(query, {}, key).then(
        () => 'allowed',
        ({ message }) => message.split(':')[0],
      );
    const publishing = (to, dryRun) =>
      `mutation { publish(ref: "${to}", dryRun: ${dryRun}, steps: [{ subgraph: "shelf", sdl: "{", url: "http://a" }]) { result } }`;
    const who = {
      shelf: keys.shelf,
      reviews: keys.reviews,
      reader: keys.READER,
      gateway: GATEWAY_KEY,
      client: keys.CLIENT,
    };
    for (const [query, allowed] of [
      ['{ graphs { variants { supergraph } } }', 'shelf reviews reader'],
      ['{ me { ... on Graph { variants { supergraph } } } }', 'shelf reviews reader'],
      [`{ variant(ref: "${ref}") { __typename } }`, 'shelf reviews reader'],
      ['{ check(id: "none") { id } }', 'shelf reviews reader'],
      [publishing(ref, true), 'shelf reviews reader'],
      [publishing(ref, false), 'shelf'],
      [publishing('other@current', false), ''],
      [`mutation { importHistory(ref: "${ref}", subgraphs: []) { result } }`, ''],
      [`mutation { removeOperations(ref: "${ref}", ids: []) }`, ''],
      ['{ keys { name } }', ''],
      ['mutation { createKey(input: { name: "mine", role: ADMIN }) { secret } }', ''],
      ['mutation { revokeKey(name: "reader") { name } }', ''],
    ]) {
      for (const [name, key] of Object.entries(who)) {
        expect(await asked(query, key), `${name}: ${query}`).toBe(
          allowed.split(' ').includes(name) ? 'allowed' : 'FORBIDDEN',
        );
      }
    }
  });

  test('a revoked key is refused on every replica, and the last admin key cannot be revoked', async () => {
    const key = await registry.createKey({ name: 'passing', role: 'READER' });
    const revoke = (name) => registry.ask('mutation ($name: String!) { revokeKey(name: $name) { name } }', { name });
    expect(await replica.ask('{ viewer { name } }', {}, key)).toEqual({ viewer: { name: 'passing' } });
    await expect(registry.createKey({ name: 'passing', role: 'READER' })).rejects.toThrow('is taken');
    await revoke('passing');
    await expect(replica.ask('{ viewer { name } }', {}, key)).rejects.toThrow('UNAUTHENTICATED');
    await expect(revoke('first-admin')).rejects.toThrow('the last admin key');
  });
});

describe('Uplink', () => {
  test('gives a supergraph once, and knows which gateways run it', async () => {
    const ref = await newVariant();
    const { id, supergraphSDL } = await pollSupergraph({ ref });
    expect(supergraphSDL).toBe(await supergraphOf(ref));
    expect(await pollSupergraph({ ref, ifAfterId: id }, { 'backline-gateway': 'one' })).toEqual({
      __typename: 'Unchanged',
    });

    await replica.publish(ref, { shelf: adding(SHELF, 'weight: Int') });
    const next = await pollSupergraph({ ref, ifAfterId: id }, { 'backline-gateway': 'two' });
    await pollSupergraph({ ref, ifAfterId: next.id }, { 'backline-gateway': 'two' });
    expect(
      (await registry.read(ref, 'gateways { name isCurrent publication { versions { name } } }')).gateways.slice(-2),
    ).toEqual([
      { name: 'one', isCurrent: false, publication: { versions: [{ name: 'reviews' }, { name: 'shelf' }] } },
      { name: 'two', isCurrent: true, publication: { versions: [{ name: 'shelf' }] } },
    ]);
  });

  test('says why it refuses, and logs no key', async () => {
    const ref = 'backline@test1';
    expect((await pollSupergraph({ ref, apiKey: 'wrong' })).code).toBe('AUTHENTICATION_FAILED');
    expect((await pollSupergraph({ ref, apiKey: keys.CLIENT })).code).toBe('ACCESS_DENIED');
    expect((await pollSupergraph({ ref: 'backline@none' })).code).toBe('UNKNOWN_REF');
    expect(JSON.stringify(registry.runtime.logs)).not.toContain(keys.CLIENT);
  });

  test("gives each variant's own safelist", async () => {
    const [ref, other] = ['backline@test1', 'backline@test2'];
    const pollList = (given) => poll('persistedQueries', '... on PersistedQueriesResult { id chunks { urls } }', given);
    const empty = await pollList({ ref });
    const operation = { id: 'a', name: 'A', body: 'query A { records { id } }' };
    await registry.ask(
      `mutation ($ref: ID!, $operations: [PersistedQueryInput!]) {
        graph(id: "backline") { persistedQueryList(id: $ref) { publishOperations(operations: $operations) { __typename } } }
      }`,
      { ref, operations: [{ ...operation, type: 'QUERY' }] },
    );
    const { id, chunks } = await pollList({ ref, ifAfterId: empty.id });
    expect(await (await fetch(chunks[0].urls[0])).json()).toEqual({
      format: 'apollo-persisted-query-manifest',
      version: 1,
      operations: [operation],
    });
    expect((await pollList({ ref: other })).chunks).toEqual([]);

    await registry.ask('mutation ($ref: ID!) { removeOperations(ref: $ref, ids: ["a"]) }', { ref });
    expect((await pollList({ ref, ifAfterId: id })).chunks).toEqual([]);
  });

  test('gives the hashes and terms of client keys, and of no others', async () => {
    const fields = 'name hash scopes ratePerMinute budgetShare maxCost isExemptFromSafelist';
    const pollKeys = (ifAfterId?) =>
      poll('clientKeys', `... on ClientKeysResult { id keys { ${fields} } }`, { ref: 'backline@test1', ifAfterId });
    const { id } = await pollKeys();
    const terms = {
      name: 'partner',
      scopes: ['read'],
      ratePerMinute: 60,
      budgetShare: 0.25,
      maxCost: 50_000,
      isExemptFromSafelist: true,
    };
    const secret = await registry.createKey({ ...terms, role: 'CLIENT' });
    const next = await pollKeys(id);
    expect(next.keys).toEqual([
      expect.objectContaining({ name: 'client' }),
      { ...terms, hash: hash('sha256', secret) },
    ]);
    await registry.ask('mutation { revokeKey(name: "partner") { name } }');
    expect((await pollKeys(next.id)).keys).toHaveLength(1);
  });
});

describe('usage', () => {
  test.each([true, false])("takes Apollo Server's own reports, with sendTraces %s", async (sendTraces) => {
    const ref = await newVariant();
    const server = new ApolloServer({
      typeDefs: 'type Query { records(limit: Int): [Record] } type Record { stars: Int }',
      resolvers: { Query: { records: (_root, { limit }) => (limit === 2 ? Promise.reject(new Error('No.')) : []) } },
      logger: registry.runtime.logger,
      apollo: { key: GATEWAY_KEY, graphRef: ref },
      plugins: [
        ApolloServerPluginUsageReporting({ endpointUrl: registry.origin, sendTraces, sendReportsImmediately: true }),
      ],
    });
    const http = { method: 'POST', search: '', body: {}, headers: new Map([['apollographql-client-name', 'ios']]) };
    for (const limit of [1, 2, 3])
      await server.executeOperation({ query: `query Stars { records(limit: ${limit}) { stars } }`, http });
    await server.executeOperation({ query: '{ nothing }', http });
    onTestFinished(() => server.stop());
    await expect.poll(async () => (await registry.read(ref, 'stats { requests }')).stats.requests).toBe(3);

    expect(
      (await registry.read(ref, 'operations { name signature clients stats { requests errors } }')).operations,
    ).toEqual([
      {
        name: 'Stars',
        signature: 'query Stars{records(limit:0){stars}}',
        clients: ['ios'],
        stats: { requests: 3, errors: 1 },
      },
    ]);
  });

  test('says who uses a field, and what is slow or failing', async () => {
    const ref = await newVariant();
    const sent = [
      // Apollo's bucket 96 ends at 9.4 ms, and its bucket 145 at a second.
      { query: 'query Fast { records { title } }', requests: 90 },
      { query: 'query Slow { records { stars } }', client: '<b>\0', requests: 10, errors: 4, latencyCount: [-145, 10] },
    ];
    await Promise.all([registry.report(ref, sent), replica.report(ref, sent)]);
    const seen = await registry.read(
      ref,
      `stats { requests errors p50Ms p99Ms } timeline(hours: 3) { stats { requests } } clients { name }
      operations(order: SLOWEST) { name } usageOf(coordinate: "Record.stars") { clients { name requests } }
      elements { coordinate subgraphs requests }`,
    );

    expect(seen).toMatchObject({
      stats: { requests: 200, errors: 8, p50Ms: expect.closeTo(9, -0.5), p99Ms: expect.closeTo(1000, -2.7) },
      clients: [{ name: 'web' }, { name: '<b>\uFFFD' }],
      operations: [{ name: 'Slow' }, { name: 'Fast' }],
      usageOf: { clients: [{ name: '<b>\uFFFD', requests: 20 }] },
    });
    expect(seen.timeline.map(({ stats }) => stats.requests).sort()).toEqual([0, 0, 0, 200]);
    expect(seen.elements).toContainEqual({ coordinate: 'Record.stars', subgraphs: ['reviews'], requests: 20 });
    expect(seen.elements).toContainEqual({ coordinate: 'Record.label', subgraphs: ['shelf'], requests: 0 });
  });

  test('a client that invents names and operations pushes out no record, and hides no later use', async () => {
    const ref = await newVariant();
    await registry.report(ref, [{ query: 'query Stars { records { stars } }', client: 'ios' }]);
    for (const round of [1, 2]) {
      const invented = Array.from({ length: 200 }, (_, index) => ({
        query: `query Q${round}_${index} { records { id } }`,
        client: index % 2 ? 'pest' : `pest ${round} ${index}`,
        version: String(index),
        requests: 1000,
      }));
      await registry.report(ref, invented);
    }
    await registry.report(ref, [{ query: 'query Late { records { votes } }', client: 'android' }]);
    await registry.report(ref, [{ query: 'query Keyed { records { votes } }', client: 'client' }]);

    const { operations, clients, stats } = await registry.read(
      ref,
      'operations(first: 200) { id } clients { name } stats { requests }',
    );
    expect(operations.length).toBeLessThan(15);
    expect(clients).toHaveLength(6);
    expect(stats.requests).toBe(400_003);
    const { check } = await registry.publish(ref, { reviews: without(without(REVIEWS, 'stars'), 'votes') });
    expect(check.changes.map(({ usage }) => usage.clients.map(({ name }) => name).sort())).toEqual([
      ['ios'],
      ['(other clients)', 'client'],
    ]);
  });

  test('stops counting after a week, and is deleted when it expires', async () => {
    const ref = await newVariant();
    await registry.report(ref, [{ query: '{ records { stars } }' }], new Date(Date.now() - 9 * DAY_MS));
    await registry.report(ref, [{ query: '{ records { votes } }' }], new Date(Date.now() - 4 * DAY_MS));
    expect((await registry.publish(ref, { reviews: without(REVIEWS, 'stars') }, { dryRun: true })).result).toBe(
      'REHEARSED',
    );

    const runtime = await openRuntime(databaseSettings);
    onTestFinished(() => runtime.close());
    const { db } = new Database(runtime, { url: postgres.url, schema: 'registry', migrations });
    await sweep(db, 7);
    const kept = db
      .selectFrom('records')
      .leftJoin('counts', 'recordId', 'id')
      .select(['text', 'span'])
      .where('ref', '=', ref);
    expect(await kept.execute()).toEqual([{ text: '{records{votes}}', span: 'day' }]);
  });

  test.each([
    ['is not gzip', () => Buffer.from('hello'), ADMIN_KEY, 400, 'is not, or is cut short'],
    ['is not protobuf', () => gzipSync('hello, this is no report'), ADMIN_KEY, 400, 'not a usage report'],
    ['is empty', () => gzipSync(''), ADMIN_KEY, 400, 'no graph ref'],
    ['unzips to too much', () => gzipSync(Buffer.alloc(17 * 2 ** 20)), ADMIN_KEY, 413, 'too large'],
    [
      'is for no variant',
      () => encodeReport('backline@none', undefined, []),
      ADMIN_KEY,
      404,
      'Nothing has been published',
    ],
    ['has a wrong key', () => gzipSync(''), 'wrong', 401, 'does not know this key'],
  ])('a report that %s is refused with the cause', async (_fault, body, key, status, cause) => {
    const response = await registry.send(body(), key);
    expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(cause)]);
  });
});

test('while the database is down it is not ready, and asks gateways to retry', async () => {
  const ref = 'backline@test1';
  await postgres.stop();
  expect((await fetch(`${registry.origin}/healthz`)).status).toBe(200);
  expect((await fetch(`${registry.origin}/readyz`)).status).toBe(503);
  expect((await pollSupergraph({ ref })).code).toBe('RETRY_LATER');
  await postgres.start();
  await expect.poll(async () => (await pollSupergraph({ ref })).__typename).toBe('RouterConfigResult');
});
