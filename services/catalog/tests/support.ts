import { openSubgraph, stubServer } from '@backline/service/testing';
import { onTestFinished } from 'vitest';
import { service } from '../src/service.ts';

/** The catalog in front of an iTunes that answers as `answer` says. */
export async function openCatalog(answer, environment = {}) {
  const itunes = await stubServer(answer);
  const catalog = await openSubgraph(service, { ITUNES_URL: itunes.origin, ...environment });
  onTestFinished(() => Promise.all([catalog.close(), itunes.close()]));
  return {
    ...catalog,
    calls: () => itunes.requests.map(({ url }) => ({ path: url.pathname, ...Object.fromEntries(url.searchParams) })),
  };
}

export const rows = (...results) => ({ body: { resultCount: results.length, results } });

export const artistRow = (artistId, rest) => ({
  wrapperType: 'artist',
  artistType: 'Artist',
  artistId,
  artistName: `Artist ${artistId}`,
  ...rest,
});

export const songRow = (trackId, rest) => ({
  wrapperType: 'track',
  kind: 'song',
  trackId,
  trackName: `Song ${trackId}`,
  artistName: 'A & B',
  ...rest,
});

export const albumRow = (collectionId, rest) => ({
  wrapperType: 'collection',
  collectionType: 'Album',
  collectionId,
  collectionName: `Album ${collectionId}`,
  artistName: 'A & B',
  ...rest,
});
