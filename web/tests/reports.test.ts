import { ApolloClient, ApolloLink, gql } from '@apollo/client';
import { from } from 'rxjs';
import { beforeEach, expect, test } from 'vitest';
import { createCache } from '../src/api/cache.ts';
import { DeferHandler } from '../src/api/deferred.ts';
import { reportKey, reports, reportsLink } from '../src/api/reports.ts';
import { retryTime } from '../src/api/retry-time.ts';

const query = gql('query Song { song(id: 1) { id ... @defer { likes } } }');
const first = { data: { song: { __typename: 'Song', id: '1' } }, hasNext: true };
const last = (likes, more = {}) => ({ incremental: [{ path: ['song'], data: { likes }, ...more }], hasNext: false });
const error = (code, more = {}) => ({ message: code, path: ['song', 'likes'], extensions: { code, ...more } });
const report = () => reports().get(reportKey('Song', {}));

/** A client whose server gives these responses in turn, each as a list of chunks. */
function clientFor(...responses) {
  const link = reportsLink.concat(new ApolloLink(() => from(responses.shift())));
  const client = new ApolloClient({ cache: createCache(), link, incrementalHandler: new DeferHandler() });
  return { client, ask: () => client.query({ query, fetchPolicy: 'network-only', errorPolicy: 'all' }) };
}

beforeEach(() => void reports(new Map()));

test('a deferred part’s errors and warnings are kept until a whole response has none', async () => {
  const warnings = [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'itunes' }];
  const failed = [first, last(null, { errors: [error('SUBGRAPH_UNAVAILABLE')], extensions: { warnings } })];
  const { ask } = clientFor(failed, failed, [first], [first, last(2)]);
  await ask();
  await ask();
  expect(report()).toMatchObject({ errors: [{ message: 'SUBGRAPH_UNAVAILABLE' }], warnings, streak: 2 });
  await ask();
  expect(report()?.errors).toHaveLength(1);
  await ask();
  expect(report()).toBeUndefined();
});

test.for([
  ['SUBGRAPH_UNAVAILABLE', 2],
  ['UPSTREAM_RATE_LIMITED', 2],
  ['INTERNAL_SERVER_ERROR', 2],
  ['UNAUTHENTICATED', null],
])('after a null with %s the cache has %s', async ([code, likes]) => {
  const { client, ask } = clientFor([first, last(2)], [first, last(null, { errors: [error(code)] })]);
  await ask();
  await ask();
  expect(client.cache.extract()['Song:1'].likes).toBe(likes);
});

test.for([
  ['the server’s wait', { errors: [error('UPSTREAM_RATE_LIMITED', { retryAfterSeconds: 57 })] }, 57_000],
  ['a first outage', { errors: [error('SUBGRAPH_UNAVAILABLE')] }, 5000],
  ['a third', { errors: [error('SUBGRAPH_UNAVAILABLE')], streak: 3 }, 20_000],
  ['a long one', { errors: [error('SUBGRAPH_UNAVAILABLE')], streak: 99 }, 60_000],
  ['a missing key', { errors: [error('UPSTREAM_NOT_CONFIGURED')] }, undefined],
  ['concerts that are still loading', { warnings: [{ upstream: 'ticketmaster' }] }, 5000],
  ['a provider that never answers', { warnings: [{ upstream: 'ticketmaster' }], streak: 7 }, 60_000],
  ['a search answered from the store', { warnings: [{ upstream: 'itunes' }] }, 5000],
])('the retry after %s', ([, changes, time]) => {
  expect(retryTime({ errors: [], warnings: [], receivedAt: 0, streak: 1, ...changes })).toBe(time);
});
