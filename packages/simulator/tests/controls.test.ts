import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startSimulator } from '../src/index.ts';
import { openSimulator } from './support.ts';

const { simulator, data, itunes, forecast, geocoding } = await openSimulator();
const search = () => itunes('/search', { term: 'sun' });
const searchUrl = `${simulator.environment.ITUNES_URL}/search?term=sun`;

afterEach(async () => {
  await simulator.clearFaults();
  simulator.setDelay(0);
  simulator.resetCalls();
  vi.restoreAllMocks();
});

describe('faults', () => {
  test.for([
    ['refused', /ECONNREFUSED|UND_ERR_SOCKET/],
    ['reset', /ECONNRESET/],
    ['cut-off', /UND_ERR_SOCKET|CONTENT_LENGTH/],
  ])('%s breaks the connection, until it is cleared', async ([fault, code]) => {
    await simulator.setFault('itunes', fault);
    await expect(search()).rejects.toMatchObject({ cause: { code: expect.stringMatching(code) } });
    await simulator.clearFaults();
    expect((await search()).status).toBe(200);
  });

  test('no-answer takes the call and says nothing', async () => {
    await simulator.setFault('itunes', 'no-answer');
    const giveUp = new AbortController();
    const response = fetch(searchUrl, { signal: giveUp.signal });
    await expect.poll(() => simulator.requests('itunes')).toMatchObject([{ isOpen: true }]);
    giveUp.abort();
    await expect(response).rejects.toThrow(/abort/);
    await expect.poll(() => simulator.requests('itunes')[0].isOpen).toBe(false);
    expect(simulator.requests('itunes')[0].status).toBeUndefined();
  });

  test('drip keeps sending without finishing', async () => {
    await simulator.setFault('itunes', 'drip');
    const reader = (await fetch(searchUrl)).body.getReader();
    for (let chunk = 0; chunk < 3; chunk++) expect((await reader.read()).done).toBe(false);
    await reader.cancel();
  });

  test('oversized is the true answer, which only a cap on size would refuse', async () => {
    const { body } = await search();
    await simulator.setFault('itunes', 'oversized');
    const huge = await search();
    expect(huge.text.length).toBeGreaterThan(30_000_000);
    expect([huge.body, huge.headers.get('content-length')]).toEqual([body, null]);
  });

  test.for([
    ['html', 200, /newNullResponse/],
    [403, 403, /^$/],
    [429, 429, /^$/],
    [500, 500, /<html>/],
    [503, 503, /<html>/],
    [{ status: 418, body: 'tea' }, 418, /^tea$/],
  ])('%o can be set for one call', async ([fault, status, text]) => {
    await simulator.setFault('itunes', fault, { times: 1 });
    expect(await search()).toMatchObject({ status, text: expect.stringMatching(text) });
    expect((await search()).body.resultCount).toBeGreaterThan(0);
  });
});

test('calls are recorded by host and by upstream, with the most in flight at once', async () => {
  const release = simulator.hold('open-meteo');
  const responses = Promise.all([forecast('/v1/forecast'), geocoding('/v1/search', { name: 'Tokyo' })]);
  await expect.poll(() => simulator.calls('open-meteo')).toBe(2);
  await search();
  release();
  await responses;
  expect([simulator.calls(), simulator.calls('open-meteo-forecast'), simulator.calls('lrclib')]).toEqual([3, 1, 0]);
  expect([simulator.peakConcurrency('open-meteo'), simulator.peakConcurrency('itunes')]).toEqual([2, 1]);
  expect(simulator.requests('open-meteo-geocoding')).toMatchObject([{ path: '/v1/search', query: { name: 'Tokyo' } }]);
  expect(() => simulator.calls('spotify')).toThrow('no upstream named spotify');
});

test('a delay holds back one upstream and not the others', async () => {
  simulator.setDelay(600_000, 'itunes');
  const giveUp = new AbortController();
  onTestFinished(() => giveUp.abort());
  fetch(searchUrl, { signal: giveUp.signal }).catch(() => {});
  await expect.poll(() => simulator.calls('itunes')).toBe(1);
  await geocoding('/v1/search', { name: 'Tokyo' });
  expect(simulator.requests('itunes')[0].isOpen).toBe(true);
});

test('enforceLimits throttles as each API does', async () => {
  const strict = await startSimulator({ enforceLimits: true });
  onTestFinished(() => strict.close());
  vi.spyOn(Date, 'now').mockReturnValue(Date.now());
  const { ITUNES_URL, TICKETMASTER_URL, TICKETMASTER_API_KEY, OPEN_METEO_URL } = strict.environment;
  async function statuses(count, url) {
    const seen = [];
    while (seen.length < count)
      seen.push(await fetch(url).then((response) => response.text().then(() => response.status)));
    return seen;
  }
  const places = Array(250).fill(1).join();
  expect(await statuses(21, `${ITUNES_URL}/lookup?id=1`)).toEqual([...Array(20).fill(200), 403]);
  expect(await statuses(2, `${TICKETMASTER_URL}/discovery/v2/attractions?apikey=${TICKETMASTER_API_KEY}`)).toEqual([
    200, 429,
  ]);
  expect(await statuses(3, `${OPEN_METEO_URL}/v1/forecast?latitude=${places}&longitude=${places}`)).toEqual([
    200, 200, 429,
  ]);
});

test('generated artists are all different, and move no written id', async () => {
  const large = await startSimulator({ generatedArtists: 2600 });
  onTestFinished(() => large.close());
  expect(new Set(large.data.generated.map(({ name }) => name)).size).toBe(2600);
  expect(large.data.songNamed('Full Stop').id).toBe(data.songNamed('Full Stop').id);
  expect([data.artists.length, data.songs.length, data.songNamed('Full Stop').id]).toEqual([37, 627, 2_940_000_308]);
});

describe('media', () => {
  const rowOf = async (name) => (await itunes('/lookup', { id: data.songNamed(name).id })).body.results[0];

  test('artwork comes in any size, with its text escaped', async () => {
    const response = await fetch((await rowOf('Foghorn Heart')).artworkUrl100.replace('100x100', '600x600'));
    expect(response.headers.get('content-type')).toBe('image/svg+xml');
    expect(await response.text()).toMatch(/^<svg [^>]*width="600".*Salt &#38; Signal/s);
  });

  test('a preview is 30 s of sound, and can be sought in', async () => {
    const { previewUrl } = await rowOf('Because');
    const file = Buffer.from(await (await fetch(previewUrl)).arrayBuffer());
    expect(file.toString('latin1', 8, 12)).toBe('WAVE');
    expect(file.readUInt32LE(40) / file.readUInt32LE(28)).toBe(30);
    expect(Array.from({ length: 999 }, (_, at) => file.readInt16LE(50_000 + at * 2)).some((it) => it > 2000)).toBe(
      true,
    );

    const part = await fetch(previewUrl, { headers: { range: 'bytes=100-199' } });
    expect([part.status, part.headers.get('content-range')]).toEqual([206, `bytes 100-199/${file.length}`]);
    expect(Buffer.from(await part.arrayBuffer())).toEqual(file.subarray(100, 200));
    expect((await fetch(previewUrl, { headers: { range: 'bytes=9999999-' } })).status).toBe(416);
  });
});

test('run alone, it serves each API at a fixed distance from PORT', async () => {
  const main = fileURLToPath(new URL('../src/main.ts', import.meta.url));
  // It needs ten ports in a row, so it is tried below the range that the system hands out until it finds them.
  const { child, port } = await vi.waitFor(
    async () => {
      const port = 20_000 + Math.floor(Math.random() * 10_000);
      const env = { PORT: `${port}`, SAMPLE_DATA_ORIGIN: 'http://media.test', BACKLINE_ENV_FILE: 'none' };
      const child = spawn(process.execPath, [main], { env, stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
      onTestFinished(() => void child.kill());
      expect((await once(child, 'message'))[0].type).toBe('listening');
      return { child, port };
    },
    { timeout: 40_000 },
  );
  const get = async (offset, path) => (await fetch(`http://127.0.0.1:${port + offset}${path}`)).text();
  expect(await get(0, '/healthz')).toBe('ok');
  expect(await get(1, '/search?term=because')).toContain('"previewUrl":"http://media.test/previews/');
  expect(await get(9, '/v1/search?name=Tokyo')).toContain('Asia/Tokyo');
  child.kill();
  expect((await once(child, 'exit'))[0]).toBe(0);
});
