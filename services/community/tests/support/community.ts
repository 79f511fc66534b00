import { randomUUID } from 'node:crypto';
import { service as catalogService } from '@backline/catalog';
import { startPostgres } from '@backline/cli';
import { openSubgraph } from '@backline/service/testing';
import { startSimulator } from '@backline/simulator';
import { createClient } from 'graphql-ws';
import pg from 'pg';
import { afterAll, expect } from 'vitest';
import { service } from '../../src/service.ts';

export const SECRETS = { JWT_SECRET: randomUUID(), SUBGRAPH_SECRET: randomUUID() };
export const APP_URL = 'http://127.0.0.1:4000';
export const CALLBACK = `${APP_URL}/sign-in/callback`;
export const ADMIN_EMAIL = 'admin@example.com';
export const UNKNOWN_SONG = '999999999999';
export const SEND_LINK = 'mutation ($email: String!) { sendShortLivedToken(email: $email) }';
export const TRADE_LINK = 'mutation ($token: String!) { token: createLongLivedToken(token: $token) }';
export const PIN = { title: 'A pin', link: 'https://example.com/', image: 'https://example.com/a.png' };

export const songKey = (id) => ({ __typename: 'Song', id });
export const newEmail = () => `${randomUUID()}@example.com`;
export const newClient = () => ({ 'x-client-address': randomUUID() });
export const codesOf = (response) => (response.errors ?? []).map(({ extensions }) => extensions.code);
export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

/** Someone who asks: `ask` gives the whole response, and `data` expects it to have no errors. */
function viewer(subgraph, headers) {
  const ask = (query, variables) => subgraph.query(query, variables, headers);
  async function data(query, variables) {
    const response = await ask(query, variables);
    expect(response.errors).toBeUndefined();
    return response.data;
  }
  return { headers, ask, data };
}

/** Collects a subscription's responses, and how it ended. */
function listen(client, query, variables, headers) {
  const heard = { responses: [], ended: undefined, stop: undefined };
  heard.stop = client.subscribe(
    { query, variables, extensions: { headers } },
    {
      next: (response) => heard.responses.push(response),
      error: (errors) => Object.assign(heard, { ended: errors }),
      complete: () => Object.assign(heard, { ended: 'complete' }),
    },
  );
  return heard;
}

async function openReplica(environment, cleanUps) {
  const subgraph = await openSubgraph(service, environment);
  cleanUps.defer(subgraph.close);
  const url = await subgraph.listen();
  const socket = createClient({
    url: url.replace('http', 'ws'),
    connectionParams: { 'x-subgraph-secret': SECRETS.SUBGRAPH_SECRET },
    retryAttempts: 0,
  });
  cleanUps.defer(() => socket.terminate());
  const as = (headers) => viewer(subgraph, headers);

  async function linkToken(email) {
    await as(newClient()).data(SEND_LINK, { email });
    const { link } = subgraph.runtime.logs.findLast((entry) => entry.email === email.trim().toLowerCase());
    return new URL(link).searchParams.get('token');
  }

  async function signIn(email = newEmail()) {
    const { token } = await as({}).data(TRADE_LINK, { token: await linkToken(email) });
    const person = as({ authorization: `Bearer ${token}` });
    return { ...person, token, email, id: (await person.data('{ me { id } }')).me.id };
  }

  return {
    ...subgraph,
    ...as({}),
    as,
    linkToken,
    readSong: async (id, selection, headers) =>
      (await subgraph.entities(`... on Song { ${selection} }`, [songKey(id)], headers)).data._entities[0],
    signIn,
    socket,
    subscribe: (query, variables, headers) => listen(socket, query, variables, headers),
    subscriberCount: async () =>
      (await subgraph.runtime.metrics.registry.getSingleMetric('backline_community_subscriptions').get()).values[0]
        .value,
    introspect: (token, headers = { 'x-subgraph-secret': SECRETS.SUBGRAPH_SECRET }) =>
      fetch(new URL('/introspect', url), { method: 'POST', headers, body: new URLSearchParams({ token }) }),
    readyStatus: async () => (await fetch(new URL('/readyz', url))).status,
  };
}

/** For one test file: PostgreSQL, the catalog on the simulator, and as many replicas of community as it asks for. */
export async function openWorld() {
  const cleanUps = new AsyncDisposableStack();
  afterAll(() => cleanUps.disposeAsync());
  const [postgres, simulator] = await Promise.all([startPostgres(), startSimulator()]);
  cleanUps.defer(() => Promise.all([postgres.close(), simulator.close()]));
  const catalog = await openSubgraph(catalogService, {
    ...simulator.environment,
    ...SECRETS,
    ITUNES_RATE_PER_MINUTE: '100000',
  });
  cleanUps.defer(catalog.close);
  const environment = {
    ...SECRETS,
    APP_URL,
    ADMIN_EMAILS: ADMIN_EMAIL,
    DATABASE_URL: postgres.url,
    CATALOG_SUBGRAPH_URL: await catalog.listen(),
  };
  const { data } = await catalog.query(
    '{ rock: songs(name: "Rock", limit: 40) { id artist { id } } jazz: songs(name: "Jazz", limit: 40) { id artist { id } } }',
  );
  const songIds = [...new Set([...data.rock, ...data.jazz].map(({ id }) => id))];
  const unusedSongIds = [...songIds];

  async function sql(text, parameters, url = postgres.url) {
    const client = new pg.Client(url);
    await client.connect();
    try {
      return (await client.query(text, parameters)).rows;
    } finally {
      await client.end();
    }
  }

  return {
    postgres,
    simulator,
    catalog,
    songIds,
    artistIds: [...new Set([...data.rock, ...data.jazz].map(({ artist }) => artist.id))],
    /** A song that no other test of the file has touched. */
    newSong: () => unusedSongIds.pop(),
    sql,
    open: (overrides = {}) => openReplica({ ...environment, ...overrides }, cleanUps),
    /** Resolves to the URL of another, empty database. */
    async newDatabase(options = '') {
      const name = `d${randomUUID().slice(0, 8)}`;
      await sql(`create database ${name} ${options}`);
      return new URL(`/${name}`, postgres.url).href;
    },
  };
}
