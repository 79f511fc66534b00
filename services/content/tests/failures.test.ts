import { HEADER } from '@backline/service';
import { DAY } from '@backline/upstream';
import { expect, it } from 'vitest';
import { openContent, passTime, song, trackRow } from './support.ts';

const DOWN = { status: 502, body: '<html>Bad Gateway</html>' };
const FOUND = { body: { lyrics: 'Set it down' } };
const never = () => new Promise(() => {});

const failed = (upstream) => ({
  data: { _entities: [{ lyrics: null }] },
  errors: [
    expect.objectContaining({
      path: ['_entities', 0, 'lyrics'],
      extensions: { code: 'UPSTREAM_UNAVAILABLE', upstream },
    }),
  ],
});

const warned = (lyrics, code = 'UPSTREAM_UNAVAILABLE') => ({
  data: { _entities: [{ lyrics }] },
  extensions: { warnings: [{ code, upstream: 'lrclib' }] },
});

it.each([
  ['look-up', { get: DOWN }],
  ['search', { search: DOWN }],
])('gives lyrics.ovh’s answer with a warning when LRCLIB’s %s fails', async (_call, answers) => {
  const { ask } = await openContent({ ...answers, ovh: FOUND });
  expect(await ask('lyrics')).toEqual(warned('Set it down'));
});

it('leaves a throttling LRCLIB alone for as long as it asks', async () => {
  const { ask, endpoints } = await openContent({ get: { status: 429, headers: { 'retry-after': '60' } }, ovh: FOUND });
  for (const name of ['One', 'Two']) {
    expect(await ask('lyrics', [song(name)])).toEqual(warned('Set it down', 'UPSTREAM_RATE_LIMITED'));
  }
  expect(endpoints()).toEqual(['get', 'ovh', 'ovh']);
});

it.each([
  ['LRCLIB fails and lyrics.ovh has nothing', { get: DOWN }, 'lrclib'],
  ['LRCLIB has nothing and lyrics.ovh fails', { ovh: DOWN }, 'lyrics-ovh'],
  ['both fail', { get: DOWN, ovh: DOWN }, 'lrclib'],
  ['LRCLIB’s 404 is a proxy’s page', { get: { status: 404, body: '<html>' } }, 'lrclib'],
  ['lyrics.ovh’s 404 is a proxy’s page', { ovh: { status: 404, body: '<html>' } }, 'lyrics-ovh'],
  ['LRCLIB’s rows change shape', { search: { body: [{ title: 'Paper Boat' }] } }, 'lrclib'],
])('is an error, and is not remembered, when %s', async (_case, answers, upstream) => {
  const { ask, answer, responses } = await openContent(answers);
  expect(await ask('lyrics')).toEqual(failed(upstream));
  Object.assign(responses, { get: { body: trackRow() }, search: { body: [trackRow()] }, ovh: FOUND });
  expect(await answer('lyrics')).toBe(upstream === 'lrclib' ? 'Fold it twice' : 'Set it down');
});

it('serves expired lyrics, with a warning, while LRCLIB is down', async () => {
  const { ask, responses, requests } = await openContent({ get: { body: trackRow() } });
  await ask('lyrics');
  responses.get = DOWN;
  passTime(8 * DAY);
  await expect.poll(() => ask('lyrics')).toEqual(warned('Fold it twice'));
  expect(requests('ovh')).toEqual([]);
});

it('still asks lyrics.ovh after LRCLIB has used up its own deadline', async () => {
  const { ask, responses } = await openContent({ ovh: FOUND }, { UPSTREAM_TIMEOUT_MS: '1000' });
  responses.get = never;
  expect(await ask('lyrics')).toEqual(warned('Set it down'));
});

it('ends the chain when the gateway’s time is up, whatever the providers’ own deadlines', async () => {
  const { ask } = await openContent({ ovh: never, get: never }, { UPSTREAM_TIMEOUT_MS: '600000' });
  expect(await ask('lyrics', [song()], { [HEADER.timeout]: '200' })).toEqual(failed('lrclib'));
});

it('lets a response be cached for an hour, a miss for a minute and a warning for seconds', async () => {
  const get = ({ url }) => ({ 'Paper Boat': { body: trackRow() }, Broken: DOWN })[url.searchParams.get('track_name')];
  const { request, responses } = await openContent();
  const maxAgeOf = async (name) => {
    const query =
      'query ($keys: [_Any!]!) { _entities(representations: $keys) { ... on Song { lyricsDetail { lines { text } } } } }';
    return (await request(query, { keys: [song(name)] })).headers['cache-control'];
  };
  expect(await maxAgeOf('Missing')).toBe('max-age=60, public');
  Object.assign(responses, { get, ovh: FOUND });
  expect(await maxAgeOf('Paper Boat')).toBe('max-age=3600, public');
  expect(await maxAgeOf('Broken')).toBe('max-age=5, public');
});
