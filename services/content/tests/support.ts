import { openSubgraph, stubServer } from '@backline/service/testing';
import { onTestFinished, vi } from 'vitest';
import { service } from '../src/service.ts';

export const TRACK_NOT_FOUND = { status: 404, body: { name: 'TrackNotFound', statusCode: 404 } };
export const NO_LYRICS = { status: 404, body: { error: 'No lyrics found' } };
export const DETAIL = 'lyricsDetail { text lines { startMs text } instrumental provider }';

export const song = (name = 'Paper Boat', rest = {}) => ({
  __typename: 'Song',
  id: '1',
  name,
  credit: 'The Weirs',
  durationMs: 200_000,
  ...rest,
});

export const trackRow = (rest = {}) => ({
  trackName: 'Paper Boat',
  artistName: 'The Weirs',
  duration: 200,
  instrumental: false,
  plainLyrics: 'Fold it twice',
  syncedLyrics: '[00:01.50] Fold it twice',
  ...rest,
});

/**
 * The service in front of stubs that find nothing, unless `answers` gives an endpoint a response or a function.
 * LRCLIB's rate is just high enough for its calls not to be spaced out.
 */
export async function openContent(answers = {}, environment = {}) {
  const responses = { get: TRACK_NOT_FOUND, search: { body: [] }, ovh: NO_LYRICS, songs: { body: [] }, ...answers };
  const endpointOf = ({ rawUrl, url }) => (rawUrl.startsWith('/v1/') ? 'ovh' : url.pathname.replace('/api/', ''));
  const server = await stubServer((request) => {
    const response = responses[endpointOf(request)];
    return typeof response === 'function' ? response(request) : response;
  });
  const { origin } = server;
  const urls = { LRCLIB_URL: origin, LYRICS_OVH_URL: origin, SONGSTERR_URL: origin };
  const content = await openSubgraph(service, { ...urls, LRCLIB_RATE_PER_MINUTE: '91', ...environment });
  onTestFinished(() => Promise.all([content.close(), server.close()]));

  const requests = (endpoint) => server.requests.filter((request) => endpointOf(request) === endpoint);
  const ask = (fields, songs = [song()], headers = {}) => content.entities(`... on Song { ${fields} }`, songs, headers);
  return {
    ...content,
    responses,
    requests,
    ask,
    endpoints: () => server.requests.map(endpointOf),
    queries: (endpoint) => requests(endpoint).map(({ url }) => Object.fromEntries(url.searchParams)),
    /** One field of one song. Any error fails the test. */
    async answer(field, wanted = song()) {
      const { data, errors } = await ask(field, [wanted]);
      if (errors) throw new Error(JSON.stringify(errors));
      return Object.values(data._entities[0])[0];
    },
  };
}

/** Moves the date on while timers and sockets stay real. */
export function passTime(milliseconds) {
  vi.setSystemTime(Date.now() + milliseconds);
  onTestFinished(() => vi.useRealTimers());
}
