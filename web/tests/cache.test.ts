import { ApolloClient, ApolloLink, gql } from '@apollo/client';
import { from, Subject } from 'rxjs';
import { expect, test } from 'vitest';
import { createCache, forget } from '../src/api/cache.ts';
import { DeferHandler } from '../src/api/deferred.ts';
import { reportsLink } from '../src/api/reports.ts';

const LIKES = gql(`query ($after: String) { me { id likedSongs(after: $after) {
  edges { cursor songId node { id ... @defer { isLiked } } } pageInfo { hasNextPage endCursor } } } }`);
const TOUR = gql(
  '{ artist(id: 1) { id followers ... @defer { events { id ... @defer { weather { condition } } } } } }',
);

function open() {
  const responses = [];
  const link = reportsLink.concat(new ApolloLink(() => from(responses.shift())));
  const client = new ApolloClient({ cache: createCache(), link, incrementalHandler: new DeferHandler() });
  const ask = (query, response, variables = {}) => {
    responses.push(response);
    return client.query({ query, variables, fetchPolicy: 'network-only', errorPolicy: 'all' });
  };
  /** Each letter is a song, and a capital is liked. A cursor is the letter of the song that it follows. */
  const page = (letters: string, { after = undefined, hasNextPage = true } = {}) => {
    const ids = [...letters.toLowerCase()];
    const edges = ids.map((id) => ({
      __typename: 'SongEdge',
      cursor: id,
      songId: id,
      node: { __typename: 'Song', id },
    }));
    const pageInfo = { __typename: 'PageInfo', hasNextPage, endCursor: ids.at(-1) ?? null };
    const me = { __typename: 'User', id: 'u', likedSongs: { __typename: 'SongConnection', edges, pageInfo } };
    const incremental = ids.map((id, index) => ({
      path: ['me', 'likedSongs', 'edges', index, 'node'],
      data: { isLiked: id !== letters[index] },
    }));
    return ask(LIKES, [{ data: { me }, hasNext: true }, { incremental, hasNext: true }, { hasNext: false }], { after });
  };
  /** A bar follows the last song that has been read afresh. */
  const likes = (): string => {
    const { edges, pageInfo } = client.readQuery({ query: LIKES }).me.likedSongs;
    return edges
      .map(
        ({ cursor, node }) =>
          (node.isLiked ? node.id.toUpperCase() : node.id) + (cursor === pageInfo.endCursor ? '|' : ''),
      )
      .join('');
  };
  return { client, ask, page, likes };
}

test('pages are joined once, and each deferred like goes to its own song', async () => {
  const { page, likes } = open();
  await page('Abc');
  await page('dEf', { after: 'c' });
  expect(likes()).toBe('AbcdEf|');
});

test.for([
  ['nothing has changed', 'abc', 'abc|def'],
  ['one was added', 'xab', 'xab|cdef'],
  ['a whole page was added', 'xyz', 'xyz|abcdef'],
  ['one was removed', 'acd', 'acd|ef'],
  ['the last was moved to the top', 'fab', 'fab|cde'],
])('when the first page is read again and %s, the rest stays', async ([, first, expected]) => {
  const { page, likes } = open();
  await page('abc');
  await page('def', { after: 'c' });
  await page(first);
  expect(likes()).toBe(expected);
});

test('reading the rest again drops what is gone, and so does the end of the list', async () => {
  const { client, page, likes } = open();
  await page('abc');
  await page('def', { after: 'c' });
  await page('abc');
  await page('ghi', { after: 'c' });
  expect(likes()).toBe('abcghi|');
  forget(client.cache, { __typename: 'Song', id: 'i' });
  expect(likes()).toBe('abcgh|');
  await page('ab', { hasNextPage: false });
  expect(likes()).toBe('ab|');
});

const artist = { data: { artist: { __typename: 'Artist', id: '1', followers: 0 } }, hasNext: true };
const events = (ids: string, extensions = {}) => ({
  incremental: [{ path: ['artist'], data: { events: [...ids].map((id) => ({ __typename: 'Event', id })) } }],
  extensions,
  hasNext: true,
});
const weather = (ids: string) => ({
  incremental: [...ids].map((id, index) => ({
    path: ['artist', 'events', index],
    data: { weather: { __typename: 'Weather', condition: id } },
  })),
  hasNext: false,
});

test.for([
  [
    'with a warning, the missing concerts keep their places',
    { warnings: [{ upstream: 'ticketmaster' }] },
    ['aa', 'bb', 'cc', 'dd'],
  ],
  ['with none, they are gone', {}, ['bb', 'dd']],
])('a list comes back shorter: %s, and none gets another’s weather', async ([, extensions, expected]) => {
  const { client, ask } = open();
  await ask(TOUR, [artist, events('abc'), weather('abc')]);
  await ask(TOUR, [artist, events('bd', extensions), weather('bd')]);
  expect(client.readQuery({ query: TOUR }).artist.events.map(({ id, weather }) => id + weather.condition)).toEqual(
    expected,
  );
});

test('a late part does not undo what was changed while it was on its way', async () => {
  const { client, ask } = open();
  const parts = new Subject();
  const asking = ask(TOUR, parts);
  await expect.poll(() => parts.observed).toBe(true);
  parts.next(artist);
  client.cache.modify({ id: 'Artist:1', fields: { followers: () => 1 } });
  for (const part of [events('a'), weather('a')]) parts.next(part);
  parts.complete();
  expect((await asking).data.artist.followers).toBe(1);
});
