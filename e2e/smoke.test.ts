import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { freePort } from '@backline/service';
import { startSimulator } from '@backline/simulator';
import { expect, onTestFinished, test } from 'vitest';
import { runChecks } from '../packages/cli/src/smoke/run-checks.ts';
import { openMusicStack } from './support/music-stack.ts';

/** LRCLIB's calls are spaced only at its own rate. The first test keeps that, with every other default. */
const UNSPACED = { LRCLIB_RATE_PER_MINUTE: '1000' };

async function open(settings = UNSPACED) {
  const simulator = await startSimulator();
  const stack = await openMusicStack(simulator, settings);
  onTestFinished(() => stack.close().then(simulator.close));
  return { simulator, ...stack };
}

function smoke(...parameters) {
  const script = fileURLToPath(new URL('../packages/cli/src/main.ts', import.meta.url));
  return new Promise((resolve) => {
    execFile(process.execPath, [script, 'smoke', ...parameters], (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, output: stdout + stderr }),
    );
  });
}

const named = (verdicts, wanted) => verdicts.filter(({ state }) => state === wanted).map(({ name }) => name);
const response = (body) => ({ status: 200, body: JSON.stringify(body) });

test('it passes a healthy stack, having reached every host, and later notices that iTunes is gone', async () => {
  const { simulator, url } = await open({});
  const healthy = await smoke(new URL(url).origin, '--strict');
  expect(healthy.output.match(/^ok (?!.*cache)/gm), healthy.output).toHaveLength(20);
  expect(healthy.code).toBe(0);
  expect(new Set(simulator.requests().map(({ host }) => host)).size).toBe(14);

  await simulator.setFault('itunes', 'refused');
  const broken = await smoke(url);
  expect(broken.output).toMatch(/^FAILED +itunes +UPSTREAM_UNAVAILABLE/m);
  expect(broken.output).toMatch(/^ok +songsterr .*from a cache/m);
  expect(broken.code).toBe(1);
});

test('it blames each upstream that is down or whose responses have changed, and no other', async () => {
  const { simulator, url } = await open();
  await simulator.setFault('lyrics-ovh', response({ words: 'renamed' }));
  await simulator.setFault('songsterr', response([{ id: 1, performer: 'renamed' }]));
  await simulator.setFault('bandsintown', 403);
  await simulator.setFault('open-meteo-archive', 'stream-error');
  await simulator.setFault('listenbrainz', response([{ mbid: 'renamed' }]));
  const verdicts = await runChecks(url);
  expect(named(verdicts, 'FAILED')).toEqual([
    'lyrics-ovh',
    'songsterr',
    'bandsintown',
    'open-meteo archive',
    'listenbrainz',
  ]);
  expect(named(verdicts, 'ok')).toHaveLength(15);
});

test('it sees a failure that a fallback hides, and an upstream that finds nothing', async () => {
  const { simulator, url } = await open();
  await simulator.setFault('lrclib', 403);
  await simulator.setFault('ticketmaster', 'quota');
  await simulator.setFault('songsterr', response([]));
  await simulator.setFault('open-meteo-geocoding', response({ generationtime_ms: 1 }));
  expect(named(await runChecks(url), 'FAILED')).toEqual([
    'lrclib',
    'songsterr',
    'ticketmaster',
    'ticketmaster by place',
    'open-meteo geocoding',
  ]);
});

test('it sees fields go missing from rows that are still accepted', async () => {
  const { simulator, url } = await open();
  const row = { wrapperType: 'track', kind: 'song', trackId: 1, trackName: 'A Song', artistName: 'A Band' };
  await simulator.setFault('itunes', response({ results: [row] }));
  expect((await runChecks(url))[0]).toMatchObject({
    state: 'FAILED',
    detail: expect.stringContaining('shape has changed'),
  });
});

test('having no events key fails only --strict', async () => {
  const { url } = await open({ ...UNSPACED, BANDSINTOWN_APP_ID: '', TICKETMASTER_API_KEY: '' });
  const { code, output } = await smoke(url);
  expect(output.match(/^unchecked .*TICKETMASTER_API_KEY/gm)).toHaveLength(3);
  expect([code, (await smoke(url, '--strict')).code]).toEqual([0, 1]);
});

test('a service that is down fails its upstreams', async () => {
  const { url, runtimes } = await open();
  await runtimes.content?.close();
  expect(named(await runChecks(url), 'FAILED')).toEqual(['lrclib', 'lyrics-ovh', 'songsterr']);
});

test('an address that is no gateway fails, and a bad argument is explained', async () => {
  const { simulator } = await open();
  for (const url of [`http://127.0.0.1:${await freePort()}/graphql`, `${simulator.mediaOrigin}/graphql`]) {
    expect(await runChecks(url)).toMatchObject([{ name: 'gateway', state: 'FAILED' }]);
  }
  expect(await smoke('localhost:4000')).toEqual({ code: 2, output: expect.stringContaining('Usage:') });
});
