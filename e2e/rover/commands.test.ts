import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ApolloGateway } from '@apollo/gateway';
import { startPostgres } from '@backline/cli';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { ADMIN_KEY, openRegistry, REVIEWS, SHELF } from '../../registry/tests/support.ts';
import { offlineRover } from './rover.ts';

const REF = 'backline@current';
const folder = mkdtempSync(join(tmpdir(), 'backline-rover-'));
let postgres;
let registry;
let teamKey;

/** The real Rover, in a folder outside the checkout. */
async function roverAs(key, ...args) {
  const run = await offlineRover(folder, { url: registry.url, key }, folder)(...args);
  return { ...run, output: run.stdout + run.stderr };
}
const rover = (...args) => roverAs(teamKey, ...args);

function withSchema(sdl, name = 'reviews') {
  writeFileSync(join(folder, 'schema.graphql'), sdl);
  return [REF, '--name', name, '--schema', 'schema.graphql'];
}
const publish = (sdl) => rover('subgraph', 'publish', ...withSchema(sdl));
const check = (sdl, ...flags) => rover('subgraph', 'check', ...withSchema(sdl), ...flags);
const saying = (code, pattern) => ({ code, output: expect.stringMatching(pattern) });
const liveReviews = async () => (await registry.read(REF, 'subgraph(name: "reviews") { sdl }')).subgraph?.sdl;

beforeAll(async () => {
  postgres = await startPostgres();
  registry = await openRegistry(postgres.url);
  teamKey = await registry.createKey({ name: 'reviews-ci', role: 'PUBLISHER', subgraphs: ['reviews'] });
});

afterAll(async () => {
  await registry?.close();
  await postgres?.close();
  rmSync(folder, { recursive: true });
});

test('whoami names the key, and a wrong key is refused with the cause', async () => {
  expect(await rover('config', 'whoami')).toMatchObject(saying(0, /reviews-ci \(publisher of reviews\)/));
  expect(await roverAs('service:backline:wrong', 'config', 'whoami')).toMatchObject(
    saying(1, /does not know this key/),
  );
});

test('publish makes a variant, adds a subgraph, and does nothing the second time', async () => {
  const first = ['subgraph', 'publish', ...withSchema(SHELF, 'shelf'), '--routing-url', 'http://shelf/graphql'];
  expect(await roverAs(ADMIN_KEY, ...first)).toMatchObject(saying(0, /was created/));
  expect(await rover(...first)).toMatchObject(saying(1, /may not change shelf/));

  expect(await check(REVIEWS)).toMatchObject(saying(0, /FIELD_ADDED/));
  const url = ['--routing-url', 'http://reviews/graphql'];
  expect(await rover('subgraph', 'publish', ...withSchema(REVIEWS), ...url, '--check')).toMatchObject(
    saying(0, /was created/),
  );
  expect(await publish(REVIEWS)).toMatchObject(saying(0, /NOT updated/));
  expect((await registry.read(REF, 'publications { author }')).publications).toEqual([
    { author: 'reviews-ci' },
    { author: 'first-admin' },
  ]);
});

test('what was published can be fetched and listed', async () => {
  expect((await rover('subgraph', 'fetch', REF, '--name', 'reviews')).stdout.trim()).toBe(REVIEWS.trim());
  expect(await rover('subgraph', 'list', REF)).toMatchObject(
    saying(0, /http:\/\/reviews\/graphql.*http:\/\/shelf\/graphql/s),
  );
  const { stdout } = await rover('graph', 'fetch', REF);
  expect(stdout).toContain('stars: Int');
  expect(stdout).not.toContain('join__');
  expect((await rover('supergraph', 'fetch', REF)).stdout.trim()).toBe(
    (await registry.read(REF, 'supergraph')).supergraph.trim(),
  );
  expect(await rover('subgraph', 'fetch', 'backline@stagng', '--name', 'reviews')).toMatchObject(
    saying(1, /has backline@current/),
  );
});

test.each([
  ['cannot be read', 'type Record {', /Syntax Error.*reviews:1/s],
  ['does not compose', REVIEWS.replace('votes: Int', 'votes: Int title: String!'), /INVALID_FIELD_SHARING/],
  [
    'the gateway would refuse',
    REVIEWS.replace('votes: Int', 'votes: Int @policy(policies: [["paid"]])'),
    /GATEWAY_REFUSED.*@policy/,
  ],
  ['breaks a variant with no usage', REVIEWS.replace('votes: Int', ''), /FIELD_REMOVED.*no usage/s],
])('a schema that %s exits 1 with the cause, and changes nothing', async (_fault, sdl, cause) => {
  expect(await check(sdl)).toMatchObject(saying(1, cause));
  expect(await publish(sdl)).toMatchObject(saying(1, cause));
  expect(await liveReviews()).toBe(REVIEWS);
});

test('a removal fails if the field was used in the period, and names the client', async () => {
  const threeDaysAgo = new Date(Date.now() - 3 * 86_400_000);
  await registry.report(
    REF,
    [{ query: 'query Stars { records { stars } }', client: 'ios', version: '2.1', requests: 12 }],
    threeDaysAgo,
  );
  await registry.report(REF, [{ query: '{ records { title } }' }]);
  const withoutStars = REVIEWS.replace('stars: Int', '');

  const failed = await check(withoutStars);
  expect(failed).toMatchObject(saying(1, /ios 2\.1: 12 requests.*Stars \(12\)/s));
  expect(failed.output).toContain(threeDaysAgo.toISOString().slice(0, 19));
  expect(failed.output).toMatch(new RegExp(`${registry.origin}/checks/[\\da-f-]{36}`));
  expect(await check(withoutStars, '--validation-period', '2d')).toMatchObject(
    saying(0, /Nothing used it in the last 2 days/),
  );
  expect(await check(withoutStars, '--query-count-threshold', '13')).toMatchObject({ code: 0 });
  expect(await check(REVIEWS.replace('votes: Int', ''))).toMatchObject(saying(0, /Nothing used it in the last 7 days/));
});

test('published operations are protected', async () => {
  const key = await registry.createKey({ name: 'app-ci', role: 'OPERATIONS' });
  const publishOperation = (body, as = key) => {
    const operations = [{ id: 'abc', name: 'Votes', type: 'query', body }];
    writeFileSync(
      join(folder, 'manifest.json'),
      JSON.stringify({ format: 'apollo-persisted-query-manifest', version: 1, operations }),
    );
    return roverAs(as, 'persisted-queries', 'publish', REF, '--manifest', 'manifest.json');
  };
  const body = 'query Votes { records { votes } }';

  expect(await publishOperation(body, teamKey)).toMatchObject(saying(1, /may not change a safelist/));
  expect(await publishOperation(body)).toMatchObject(saying(0, /added 1 operation/));
  expect(await publishOperation(body)).toMatchObject(saying(0, /no changes/));
  expect(await publishOperation('query Votes { records { id } }')).toMatchObject(saying(1, /stands for another text/));
  expect(await check(REVIEWS.replace('votes: Int', ''))).toMatchObject(saying(1, /the safelist, in Votes/));
});

test('lint advises, fails on what cannot be read, and survives any character', async () => {
  const lint = (sdl, ...flags) => rover('subgraph', 'lint', ...withSchema(sdl), ...flags);
  const untidy = `# 🎸 é\n${REVIEWS.replace('votes: Int', 'votes: Int "Old." up_votes: Int')}`;
  expect(await lint(untidy)).toMatchObject(
    saying(0, /Record\.stars has no description.*up_votes should be named in camelCase/s),
  );
  expect((await lint(untidy, '--ignore-existing-lint-violations')).output).not.toContain('has no description');
  expect(await lint('type Query { a: Int } 🎸')).toMatchObject(saying(1, /Syntax Error/));
  expect(await lint('type Query { a: Nothing }')).toMatchObject(saying(1, /Unknown type Nothing/));
});

test('a stock gateway follows what Rover publishes', async () => {
  const key = await registry.createKey({ name: 'stock', role: 'GATEWAY' });
  const gateway = new ApolloGateway({
    uplinkEndpoints: [`${registry.origin}/uplink`],
    logger: registry.runtime.logger,
  });
  let fields;
  gateway.onSchemaLoadOrUpdate(({ apiSchema }) => {
    fields = Object.keys(apiSchema.getType('Record').getFields());
  });
  onTestFinished(() => gateway.stop());
  await gateway.load({ apollo: { key, keyHash: 'unused', graphRef: REF } });
  expect(fields).toContain('votes');

  expect(await publish(REVIEWS.replace('votes: Int', 'votes: Int replies: Int'))).toMatchObject({ code: 0 });
  await expect.poll(() => fields).toContain('replies');
});

test('delete is checked like any other change', async () => {
  const remove = () => rover('subgraph', 'delete', REF, '--name', 'reviews', '--confirm');
  const refused = await remove();
  expect(refused).toMatchObject(saying(1, /used by ios/));

  const [, id] = /backline approve (\S+)/.exec(refused.output);
  await registry.ask('mutation ($id: ID!) { approveCheck(id: $id, reason: "Closing.") { id } }', { id });
  expect(await remove()).toMatchObject({ code: 0 });
  expect(await remove()).toMatchObject({ code: 0 });
  expect(await liveReviews()).toBeUndefined();
});
