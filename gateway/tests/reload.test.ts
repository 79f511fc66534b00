import { stubServer } from '@backline/service/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Thread } from '../src/admit/thread.ts';
import { codesOf, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const withoutMotto = library.sdl.replace(/^ {2}motto: .*\n/m, '');
const eventsOf = ({ runtime }, name) => runtime.logs.filter(({ event }) => event === name);
const openOn = (SUPERGRAPH) => library.open({ SUPERGRAPH, SUPERGRAPH_POLL_MS: '20', RATE_LIMIT_PER_MINUTE: '0' });

test('a changed file is loaded under traffic with no failed request, and clears what it outdates', async () => {
  library.shelf.cacheControl = 'max-age=600, public';
  const gateway = await openOn(library.write('changing.graphql', library.sdl));
  await gateway.query('{ motto }');
  await gateway.query('{ hello }');
  const release = library.charts.hold();
  const straddling = gateway.query('{ motto topWorks { title } }');
  await expect.poll(() => library.charts.requests.length).toBe(1);

  library.write('changing.graphql', withoutMotto);
  const traffic = Array.from({ length: 3 }, async () => {
    do expect(codesOf(await gateway.query('{ me books { stars } }'))).toEqual([]);
    while (eventsOf(gateway, 'supergraph-loaded').length === 0);
  });
  await Promise.all(traffic);
  release();

  expect((await straddling).data).toEqual({ motto: 'Read on', topWorks: [{ title: 'Reel' }, { title: 'Three' }] });
  expect(codesOf(await gateway.query('{ motto }'))).toEqual(['GRAPHQL_VALIDATION_FAILED']);
  await gateway.query('{ hello }');
  expect(library.shelf.requests.filter(({ query }) => query === '{hello}')).toHaveLength(2);
});

test('the busiest operations are planned before a new supergraph takes over', async () => {
  const gateway = await openOn(library.write('warming.graphql', library.sdl));
  const busy = 'query ($all: Boolean!) { books { title stars @include(if: $all) } }';
  await gateway.query('{ motto }');
  for (const all of [true, true, false]) await gateway.query(busy, { all });
  await gateway.query('{ hello }');

  const run = vi.spyOn(Thread.prototype, 'run');
  const plans = () => run.mock.calls.filter(([job]) => job.name === 'plan').map(([job]) => job.given[0]);
  onTestFinished(() => run.mockRestore());
  library.write('warming.graphql', withoutMotto);
  await expect.poll(() => eventsOf(gateway, 'supergraph-loaded').length).toBe(1);
  const warmed = [...new Set(plans())];
  expect([warmed.length, warmed[0]]).toEqual([3, expect.stringContaining('stars')]);

  run.mockClear();
  for (const all of [true, false]) expect(codesOf(await gateway.query(busy, { all }))).toEqual([]);
  expect(plans()).toEqual([]);
});

test('a broken supergraph is refused once, the last good one stays, and the next good one loads', async () => {
  const gateway = await openOn(library.write('breaking.graphql', library.sdl));
  const broken = [
    '',
    library.sdl.slice(0, 900),
    'type Query { a: Int }',
    library.sdl.replace(library.shelf.url, 'nowhere'),
  ];
  for (const [index, text] of broken.entries()) {
    library.write('breaking.graphql', text);
    await expect.poll(() => eventsOf(gateway, 'supergraph-refused').length).toBe(index + 1);
    expect(await gateway.query('{ motto }')).toEqual({ data: { motto: 'Read on' } });
  }
  library.write('breaking.graphql', withoutMotto);
  await expect.poll(() => eventsOf(gateway, 'supergraph-loaded').length).toBe(1);
  expect(eventsOf(gateway, 'supergraph-refused')).toHaveLength(broken.length);
});

test('a URL is followed, through an outage', async () => {
  let reply = { body: library.sdl };
  const registry = await stubServer(() => reply);
  onTestFinished(registry.close);
  const gateway = await openOn(`${registry.origin}/supergraph`);
  reply = { status: 500 };
  await expect.poll(() => eventsOf(gateway, 'supergraph-refused').length).toBe(1);
  expect(codesOf(await gateway.query('{ motto }'))).toEqual([]);
  reply = { body: withoutMotto };
  await expect.poll(async () => codesOf(await gateway.query('{ motto }'))).toEqual(['GRAPHQL_VALIDATION_FAILED']);
});

test("GraphOS's uplink is followed, here through a stand-in", async () => {
  let config = { id: '1', supergraphSdl: library.sdl };
  const uplink = await stubServer(() => ({
    body: { data: { routerConfig: { __typename: 'RouterConfigResult', minDelaySeconds: 0.02, ...config } } },
  }));
  const graphOs = {
    APOLLO_KEY: 'service:library:key',
    APOLLO_GRAPH_REF: 'library@test',
    APOLLO_UPLINK_URL: uplink.origin,
    UPLINK_COPY_DIR: `${library.write('uplink', '')}-copies`,
  };
  const gateway = await library.open({ SUPERGRAPH: '', ...graphOs });
  expect(codesOf(await gateway.query('{ motto }'))).toEqual([]);
  config = { id: '2', supergraphSdl: withoutMotto };
  await vi.waitUntil(() => eventsOf(gateway, 'supergraph-loaded').length === 1, 30_000);
  expect(codesOf(await gateway.query('{ motto }'))).toEqual(['GRAPHQL_VALIDATION_FAILED']);

  config = { __typename: 'FetchError', code: 'ACCESS_DENIED', message: 'The key has been revoked.' };
  await vi.waitUntil(() => eventsOf(gateway, 'supergraph-refused').length === 1, 30_000);
  expect(eventsOf(gateway, 'supergraph-refused')[0].msg).toMatch(/library@test from the registry.*revoked/);
  expect(codesOf(await gateway.query('{ hello }'))).toEqual([]);
  await gateway.runtime.close();
  await uplink.close();
});

test('a supergraph that is missing or broken stops the start with one sentence', async () => {
  await expect(openOn('no-such.graphql')).rejects.toThrow('Cannot read no-such.graphql: there is no such file.');
  await expect(openOn(library.write('bad.graphql', 'type {'))).rejects.toThrow(
    /^The supergraph cannot be loaded: Syntax/,
  );
});
