import { openSubgraph, stubServer } from '@backline/service/testing';
import { onTestFinished } from 'vitest';
import { service } from '../src/service.ts';

/** The catalog in front of an iTunes that answers as `answer` says. */
export async function openCatalog(answer, environment = {}) {
  const itunes = await stubServer(answer);
  const catalog = await openSubgraph(service, {
    ITUNES_URL: itunes.origin,
    APPLE_CHARTS_URL: itunes.origin,
    ...environment,
  });
  onTestFinished(() => Promise.all([catalog.close(), itunes.close()]));
  return {
    ...catalog,
    calls: () => itunes.requests.map(({ url }) => ({ path: url.pathname, ...Object.fromEntries(url.searchParams) })),
  };
}

/** The catalog in front of a simulator. `spent` gives the iTunes calls since it last did, as "path entity". */
export async function openSimulated(simulator, environment = {}) {
  const catalog = await openSubgraph(service, { ...simulator.environment, ...environment });
  onTestFinished(() => catalog.close().then(simulator.clearFaults));
  simulator.resetCalls();
  function spent() {
    const calls = simulator.requests('itunes').map(({ path, query }) => `${path} ${query.entity ?? ''}`.trim());
    simulator.resetCalls();
    return calls;
  }
  return { ...catalog, spent };
}

const PAGE = `query ($text: String!, $kinds: [CatalogKind!]! = [ARTIST, ALBUM, SONG], $first: Int! = 20, $after: String) {
  searchCatalog(text: $text, kinds: $kinds, first: $first, after: $after) {
    edges { node { __typename ... on Artist { id name } ... on Album { id name } ... on Song { id name } } }
    pageInfo { hasNextPage endCursor } } }`;

/** One page of `searchCatalog`. */
export async function page({ query }, variables) {
  const { data, errors, extensions } = await query(PAGE, variables);
  const { edges, pageInfo } = data.searchCatalog ?? {};
  const next = pageInfo?.hasNextPage ? pageInfo.endCursor : undefined;
  return { nodes: edges?.map(({ node }) => node), next, errors, warnings: extensions?.warnings };
}

/** The results of a page and of every page after it. */
export async function allPages(catalog, variables) {
  const { nodes, next } = await page(catalog, variables);
  return next ? [...nodes, ...(await allPages(catalog, { ...variables, after: next }))] : nodes;
}

export const namesOf = (items) => items.map(({ name }) => name);

export const range = (length, from = 1) => Array.from({ length }, (_, index) => from + index);

export const THROTTLED = [{ code: 'UPSTREAM_RATE_LIMITED', upstream: 'itunes' }];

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

export const SUGGEST = `query ($text: String!) {
  suggest(text: $text) { ... on Artist { name } ... on Album { name } ... on Song { name } } }`;

export const suggested = async ({ query }, text) => namesOf((await query(SUGGEST, { text })).data.suggest);
