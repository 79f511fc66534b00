import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { freePort } from '@backline/service';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { ADMIN_KEY, openRegistry, REVIEWS, SHELF } from '../../../registry/tests/support.ts';
import { composeSupergraph } from '../src/graph/compose.ts';
import { HOME } from '../src/home.ts';
import { startPostgres } from '../src/index.ts';
import { openLiveFile } from '../src/publish/live-file.ts';
import { openVariant } from '../src/registry/variant.ts';
import { openFolder, schemaOf, smallProject } from './support/project.ts';

let postgres;
let registry;

beforeAll(async () => {
  postgres = await startPostgres();
  registry = await openRegistry(postgres.url);
});

afterAll(async () => {
  await registry?.close();
  await postgres?.close();
});

/** The real command, with only Rover's settings. */
function commandIn({ root }, settings = {}) {
  const env = { PATH: process.env.PATH, APOLLO_REGISTRY_URL: registry.url, APOLLO_KEY: ADMIN_KEY, ...settings };
  return (line) =>
    new Promise((resolve) =>
      execFile(
        process.execPath,
        [join(HOME, 'packages/cli/src/main.ts'), ...line.split(' ')],
        { cwd: root, env },
        (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
      ),
    );
}
const printing = (code, pattern) => ({ code, stdout: expect.stringMatching(pattern) });

test('a team ships from a folder that has nothing but its schema', async () => {
  await registry.publish('backline@current', { shelf: SHELF });
  await registry.publish('backline@staging', { shelf: SHELF });
  const folder = openFolder();
  const admin = commandIn(folder);
  const { stdout: key } = await admin('keys create --role publisher --name reviews-ci --subgraph reviews');
  expect(key).toMatch(/^service:backline:\w+\n$/);
  const team = commandIn(folder, { APOLLO_KEY: key, APOLLO_VCS_COMMIT: 'abc123' });
  folder.write('schema.graphql', REVIEWS);

  expect(await team('publish reviews --variant staging --routing-url http://staging/graphql')).toMatchObject(
    printing(0, /Published reviews in backline@staging/),
  );
  expect(await team('promote reviews --from staging --to current')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('needs a routing URL'),
  });
  await team('promote reviews --from staging --to current --routing-url http://live/graphql');
  expect(await team('status')).toMatchObject(printing(0, /reviews +live +\w{12} +http:\/\/live\/graphql +\d{4}-/));

  await registry.report('backline@current', [{ query: 'query Stars { records { stars } }', client: 'ios' }]);
  folder.edit('schema.graphql', 'stars: Int', '');
  const failed = await team('check reviews');
  expect(failed).toMatchObject(printing(1, /used by ios 1: 1 request.* in Stars/));
  const [approve] = /approve \S+ --reason TEXT/.exec(failed.stdout);
  expect(await admin(approve)).toMatchObject(printing(0, /Approved FIELD_REMOVED Record.stars/));
  expect(await team('publish reviews')).toMatchObject(printing(0, /approved by first-admin/));
  expect(await team('history reviews --diff')).toMatchObject(
    printing(0, /publish reviews, by reviews-ci\n {2}abc123.*\n- {2}stars: Int.*Promoted from backline@staging/s),
  );

  await admin('keys revoke reviews-ci');
  expect(await team('status')).toMatchObject({ code: 1, stderr: expect.stringContaining('does not know this key') });
  expect(await admin('keys list')).toMatchObject(printing(0, /reviews-ci +publisher .* revoked on/));
});

test("a live file's history is imported whole, once, and rolls back as it did", async () => {
  const project = smallProject();
  project.write('live.graphql', (await composeSupergraph(project.config())).supergraph);
  const file = openLiveFile(project.path('live.graphql'));
  const take = (live, step) =>
    live.publish({
      steps: [{ name: 'reviews', ...step }],
      known: { operations: [], problems: [] },
      approvals: new Map(),
    });
  for (const fields of ['votes: Int', 'votes: Int replies: Int']) {
    await take(file, { kind: 'publish', sdl: `${project.read(schemaOf('reviews'))} extend type Record { ${fields} }` });
  }
  const backline = commandIn(project, { APOLLO_GRAPH_REF: 'backline@imported' });
  expect(await backline('import live.graphql')).toMatchObject(
    printing(0, /Imported reviews, shelf in backline@imported/),
  );
  expect(await backline('import live.graphql')).toMatchObject(printing(0, /done before/));

  const variant = openVariant({ url: registry.url, key: ADMIN_KEY }, 'backline@imported');
  expect(await variant.history()).toEqual(await file.history());
  for (const live of [file, variant]) await take(live, { kind: 'rollback' });
  const schemasIn = async (live) => (await live.history()).get('reviews').map(({ sdl }) => sdl);
  expect(await schemasIn(variant)).toEqual(await schemasIn(file));
});

test("in a project, its operations count, and supergraph.yaml leaves a variant's URLs alone", async () => {
  const project = smallProject();
  const backline = commandIn(project, { APOLLO_GRAPH_REF: 'backline@project' });
  expect(await backline('publish shelf reviews --routing-url http://a --routing-url http://b')).toMatchObject({
    code: 0,
  });
  expect(await backline('publish --all')).toMatchObject(printing(0, /already published/));

  await registry.report('backline@project', [{ query: '{ records { id } }' }]);
  project.write('examples/a.graphql', 'query Labels { records { label } }');
  project.edit(schemaOf('shelf'), /.*label: String.*\n/, '');
  expect(await backline('check')).toMatchObject(printing(1, /used by Labels, examples\/a.graphql:1/));
});

test('a backup holds the history, the keys and the usage, and a restored registry goes on from there', async () => {
  const ref = 'backline@backed-up';
  await registry.publish(ref, { shelf: SHELF, reviews: REVIEWS });
  await registry.report(ref, [{ query: '{ records { stars } }', client: 'ios' }]);
  const key = await registry.createKey({ name: 'kept', role: 'PUBLISHER', subgraphs: ['reviews'] });
  const [folder, empty] = [openFolder(), await startPostgres()];
  onTestFinished(() => empty.close());
  expect(await commandIn(folder, { DATABASE_URL: postgres.url })('backup all')).toMatchObject({ code: 0 });
  expect(await commandIn(folder, { DATABASE_URL: empty.url })('restore all')).toMatchObject({ code: 0 });

  const restored = await openRegistry(empty.url);
  onTestFinished(() => restored.close());
  const fields = 'supergraph publications { createdAt versions { diff } } clients { name stats { requests p50Ms } }';
  expect(await restored.read(ref, fields)).toEqual(await registry.read(ref, fields));
  expect((await restored.publish(ref, { reviews: REVIEWS.replace('votes: Int', '') }, { key })).result).toBe(
    'REPLACED',
  );
});

test('a registry that cannot be reached is named', async () => {
  const origin = `http://127.0.0.1:${await freePort()}`;
  expect(await commandIn(openFolder(), { APOLLO_REGISTRY_URL: `${origin}/graphql` })('status')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(`^Cannot reach the registry at ${origin}: .*ECONNREFUSED`),
  });
});
