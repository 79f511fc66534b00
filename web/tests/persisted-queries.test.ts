import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ApolloClient, ApolloLink } from '@apollo/client';
import { Defer20220824Handler } from '@apollo/client/incremental';
import { firstValueFrom, of } from 'rxjs';
import { expect, test } from 'vitest';
import { createCache } from '../src/api/cache.ts';
import { manifestOrder, persistedQueryLink } from '../src/api/persisted-queries.ts';
import * as generated from '../src/generated/graphql.ts';

test('the app sends each operation under the id that Rover gives it', async () => {
  const manifest = execFileSync('npm', ['run', '--silent', 'manifest'], {
    cwd: join(import.meta.dirname, '..'),
    env: { ...process.env, APOLLO_ROVER_SKIP_UPDATE: '1' },
    encoding: 'utf8',
  });
  const sent = {};
  const recorder = new ApolloLink(({ operationName, extensions }) => {
    sent[operationName] = extensions.persistedQuery.sha256Hash;
    return of({ data: {} });
  });
  const client = new ApolloClient({
    cache: createCache(),
    incrementalHandler: new Defer20220824Handler(),
    documentTransform: manifestOrder,
    link: persistedQueryLink.concat(recorder),
  });

  for (const [name, query] of Object.entries(generated)) {
    if (!name.endsWith('Document')) continue;
    const send = {
      query: () => client.query({ query, fetchPolicy: 'no-cache' }),
      mutation: () => client.mutate({ mutation: query, fetchPolicy: 'no-cache' }),
      subscription: () => firstValueFrom(client.subscribe({ query, fetchPolicy: 'no-cache' })),
    };
    await send[query.definitions[0].operation]();
  }

  expect(Object.keys(sent)).toContain('SongPage');
  expect(sent).toEqual(Object.fromEntries(JSON.parse(manifest).operations.map(({ name, id }) => [name, id])));
});
