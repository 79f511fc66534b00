import { chmodSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lacksRedis } from '@backline/service/testing';
import { createClient } from 'graphql-ws';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { lacksCompose } from '../support/compose.ts';
import { queryAt } from '../support/query.ts';
import { deployContainers, lacksDocker } from './containers.ts';
import { type Deploy, type Deployment, freePortRun } from './deployment.ts';
import { expectExamplesToAnswer, expectLargeOperationToAnswer, expectPagesToLoad } from './examples.ts';
import { deployPrunedBuilds } from './pruned-builds.ts';

async function deploymentSuite(deploy: Deploy) {
  const [gateway, simulator, mail] = [await freePortRun(), await freePortRun(), await freePortRun()];
  const registry = `127.0.0.1:${await freePortRun()}`;
  const origin = `http://127.0.0.1:${gateway}`;
  const query = queryAt(`${origin}/graphql`);
  let liveFolder = '';
  let deployment: Deployment;

  const becomeReady = () =>
    vi.waitFor(async () => expect((await fetch(`${origin}/readyz`)).status).toBe(200), { timeout: 60_000 });

  async function signIn(email) {
    await query('mutation ($email: String!) { sendShortLivedToken(email: $email) }', { email });
    const link = new URL(/http\S+verify\S+/.exec(await deployment.lastMail())[0]);
    expect(link.origin).toBe(origin);
    const { data } = await query('mutation ($token: String!) { token: createLongLivedToken(token: $token) }', {
      token: link.searchParams.get('token'),
    });
    return { authorization: `Bearer ${data.token}` };
  }

  beforeAll(async () => {
    liveFolder = mkdtempSync(join(tmpdir(), 'backline-'));
    chmodSync(liveFolder, 0o755);
    deployment = await deploy({
      LIVE_FOLDER: liveFolder,
      GATEWAY_PUBLISH: `127.0.0.1:${gateway}`,
      SIMULATOR_PUBLISH: `127.0.0.1:${simulator}`,
      MAIL_PUBLISH: `127.0.0.1:${mail}`,
      REGISTRY_PUBLISH: registry,
      REGISTRY_ADMIN_KEY: 'the-first-key',
      APP_URL: origin,
      SAMPLE_DATA_ORIGIN: `http://127.0.0.1:${simulator}`,
    });
    await becomeReady();
  });

  afterAll(async () => {
    await deployment?.close();
    rmSync(liveFolder, { recursive: true });
  });

  it('answers every example, for someone who signed in by mail', async () => {
    await expectExamplesToAnswer(origin, await signIn('ada@example.com'));
  });

  it("plans a large operation in the gateway's worker thread", async () => {
    expect(await deployment.files('gateway')).toContain('gateway/dist/plan-worker.js');
    await expectLargeOperationToAnswer(origin);
  });

  it('serves the web app, the IDE and artwork', async () => {
    await expectPagesToLoad(origin);
    const { data } = await query('{ songs(name: "Sun", limit: 1) { artwork } }');
    expect(new URL(data.songs[0].artwork).port).toBe(`${simulator}`);
    expect((await fetch(data.songs[0].artwork)).headers.get('content-type')).toContain('image/');
  });

  it("puts nothing in a service's image but that service", async () => {
    const own = ['dist/LICENSES.txt', 'dist/main.js', 'package.json', 'schema.graphql'];
    const files = await deployment.files('weather');
    expect(files.sort()).toEqual(['LICENSE', ...own.map((file) => `services/weather/${file}`)]);
  });

  it("stores the catalog as a role that cannot read community's tables", async () => {
    await query('{ songs(name: "Sun") { id } }');
    const readable =
      "select distinct schemaname from pg_tables where schemaname not in ('pg_catalog', 'information_schema') and has_table_privilege('backline_catalog', format('%I.%I', schemaname, tablename), 'select')";
    await expect.poll(() => deployment.sql(readable)).toContain('catalog');
    expect((await deployment.sql(readable)).filter((schema) => !schema.startsWith('catalog'))).toEqual([]);
  });

  it('has a registry that has imported the live supergraph, and serves its console', async () => {
    const ask = queryAt(`http://${registry}/graphql`);
    const published = '{ graph(id: "backline") { variant(name: "current") { subgraphs { name } } } }';
    const { data } = await ask(published, {}, { 'x-api-key': 'the-first-key' });
    expect(data.graph.variant.subgraphs).toContainEqual({ name: 'catalog' });
    expect(await (await fetch(`http://${registry}/`)).text()).toContain('/assets/');
  });

  it('runs in production, where it explains nothing and keeps its metrics off the public port', async () => {
    const response = await query('{ greet }', {}, { 'backline-explain': '1' });
    expect(Object.keys(response)).toEqual(['data']);
    expect(await (await fetch(`${origin}/metrics`)).text()).not.toContain('backline_gateway');
  });

  it('delivers a live event that joins across subgraphs', async () => {
    const client = createClient({ url: `ws://127.0.0.1:${gateway}/graphql`, retryAttempts: 0 });
    onTestFinished(() => client.dispose());
    const headers = await signIn('grace@example.com');
    const [song] = (await query('{ songs(name: "Sun", limit: 1) { id name } }')).data.songs;
    const received = [];
    client.subscribe(
      { query: `subscription { commentAdded(songId: "${song.id}") { text song { name } } }` },
      { next: (event) => received.push(event), error: (error) => received.push(error), complete() {} },
    );
    // Nothing says when a subscription is in place, so comments are added until one arrives.
    await vi.waitFor(
      async () => {
        await query(`mutation { addComment(songId: "${song.id}", comment: { text: "Hello" }) { id } }`, {}, headers);
        expect(received[0]).toEqual({ data: { commentAdded: { text: 'Hello', song: { name: song.name } } } });
      },
      { timeout: 30_000, interval: 500 },
    );
  });

  it('keeps an account and its token across a restart of community and the gateway', async () => {
    const headers = await signIn('edith@example.com');
    await deployment.restart('community');
    await deployment.restart('gateway');
    await becomeReady();
    expect(await query('{ me { email } }', {}, headers)).toEqual({ data: { me: { email: 'edith@example.com' } } });
  });

  it('loads a supergraph that is renamed into the live folder', async () => {
    const live = join(liveFolder, 'supergraph.graphql');
    writeFileSync(`${live}.draft`, readFileSync(live, 'utf8').replace(/.*(?=\ntype Query\b)/, '"Shipped"'));
    renameSync(`${live}.draft`, live);
    await expect
      .poll(() => query('{ __type(name: "Query") { description } }'), { interval: 500 })
      .toEqual({ data: { __type: { description: 'Shipped' } } });
  });
}

describe.skipIf(lacksDocker())('docker-compose.yml in containers', () => deploymentSuite(deployContainers));

describe.skipIf(lacksCompose() || lacksRedis())("docker-compose.yml on the images' pruned builds", () =>
  deploymentSuite(deployPrunedBuilds),
);
