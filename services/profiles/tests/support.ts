import { openSubgraph, stubServer } from '@backline/service/testing';
import { onTestFinished } from 'vitest';
import { service } from '../src/service.ts';

export const EVERYTHING =
  'biography { text url license } picture { url author license licenseUrl pageUrl } website musicBrainzId';

export async function openProfiles(environment) {
  const subgraph = await openSubgraph(service, environment);
  onTestFinished(() => subgraph.close());
  return async (ids, selection = EVERYTHING, headers = {}) => {
    const keys = ids.map((id) => ({ __typename: 'Artist', id: String(id) }));
    const { data, errors } = await subgraph.entities(`... on Artist { ${selection} }`, keys, headers);
    return { artists: data._entities, codes: errors?.map(({ extensions }) => extensions.code) };
  };
}

export const statement = (value, more = {}) => ({ mainsnak: { datavalue: { value } }, rank: 'normal', ...more });

/** One artist, with the id 7, whose item has the claims given. Each other body can be replaced, or be a function. */
export async function withResponses({ claims = {}, ...bodies }) {
  const item = {
    id: 'Q1',
    claims: { P2850: [statement('7')], P18: [statement('A.jpg')], ...claims },
    sitelinks: { enwiki: { title: 'A' } },
  };
  const all = { search: { query: { search: [{ title: 'Q1' }] } }, entities: { entities: { Q1: item } }, ...bodies };
  const stub = await stubServer(({ url: { searchParams: query } }) => {
    const body =
      all[(query.has('algorithm') ? 'similar' : query.get('list')) ?? query.get('prop')?.split('|')[0] ?? 'entities'];
    return { body: typeof body === 'function' ? body(query) : body };
  });
  onTestFinished(() => stub.close());
  const { origin } = stub;
  const ask = await openProfiles({
    WIKIDATA_URL: origin,
    WIKIPEDIA_URL: origin,
    COMMONS_URL: origin,
    LISTENBRAINZ_URL: origin,
  });
  return { ask, requests: stub.requests };
}
