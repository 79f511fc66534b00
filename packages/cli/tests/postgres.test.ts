import { join } from 'node:path';
import { freePort } from '@backline/service';
import { Connector } from '@backline/service/postgres';
import { lacks } from '@backline/service/testing';
import { expect, it, vi } from 'vitest';
import { ArchiveReader } from '../src/backup/archive.ts';
import { backUp } from '../src/backup/back-up.ts';
import { restore } from '../src/backup/restore.ts';
import { machinePrograms } from '../src/postgres/programs.ts';
import { launchPostgres, postgresUrl } from '../src/postgres/server.ts';
import { openFolder } from './support/project.ts';

vi.mock('../src/postgres/programs.ts', { spy: true });

const SERVICES = ['community', 'catalog', 'content', 'registry', 'record-shop'];

/** As the released versions left it under Compose, after the music services' role had shadowed the default schema. */
const RELEASED = `
  create type mood as enum ('glad');
  create domain email as text;
  create table people (id serial primary key, number int generated always as identity, email email, mood mood);
  create sequence tickets;
  create view emails as select email from people;
  create function fold(tag text) returns text language sql as 'select lower(tag)';
  insert into people (email) values ('ada@example.com');
  create role cache login password 'shared';
  grant create on database backline to cache;
  set role cache;
  create schema catalog create table items (id int);
  create schema content_cache create table upstream_cache (key text);
  create schema backline;`;

const TABLE_OF = {
  community: 'public.people',
  catalog: 'catalog.items',
  content: 'content_cache.upstream_cache',
  registry: 'registry.versions',
};

async function withClient(url, use) {
  const client = await new Connector(url, {}).connect();
  return use(client).finally(() => client.end());
}

/** Runs a server on the folder for as long as `use` takes, which gets `run(sql, service)` and the superuser's URL. */
async function withServer(parent, services, use) {
  const options = { folder: join(parent, 'postgres'), port: await freePort(), password: 'secret', services };
  const server = await launchPostgres(options)(new AbortController().signal);
  const clients = {};
  async function run(sql, service) {
    clients[service] ??= await new Connector(postgresUrl(options, service), {}).connect();
    return (await clients[service].query(sql)).rows;
  }
  try {
    return await use(run, postgresUrl(options));
  } finally {
    server.signal('SIGTERM');
    await server.ended;
  }
}

async function expectEachToKeepToItsOwn(run) {
  for (const service of SERVICES) {
    for (const [owner, table] of Object.entries(TABLE_OF)) {
      const changed = run(
        `select from ${table}; alter table ${table} add extra int; alter table ${table} drop extra`,
        service,
      );
      if (owner === service) await changed;
      else await expect(changed, `${service} in ${table}`).rejects.toThrow('permission denied for schema');
    }
    await expect(run('create schema mine', service)).rejects.toThrow('permission denied for database');
    expect(await run('show is_superuser', service)).toEqual([{ is_superuser: 'off' }]);
  }
  await run(
    `insert into people (email) values (fold('GRACE')); select nextval('tickets'); alter type mood add value if not exists 'sad';
    alter domain email drop not null; alter view emails reset (check_option);
    create or replace function fold(tag text) returns text language sql as 'select lower(tag)'`,
    'community',
  );
  expect(await run('select email from emails limit 1', 'community')).toEqual([{ email: 'ada@example.com' }]);
  expect(await run('select current_schema()', 'record-shop')).toEqual([{ current_schema: 'record-shop' }]);
}

it("each service gets its own tables and no other's, in a released version's folder and after a restore", async () => {
  const [first, second] = [openFolder(), openFolder()];
  const file = first.path('backup');
  await withServer(first.root, undefined, (run) => run(RELEASED));
  await withServer(first.root, SERVICES, async (run, url) => {
    await run('create table versions (id int); insert into versions values (7)', 'registry');
    await expectEachToKeepToItsOwn(run);
    const asCache = url.replace('backline:secret', 'cache:shared');
    await expect(withClient(asCache, async () => {})).rejects.toThrow('not permitted to log in');
    await withClient(url, (client) => backUp(client, file, { progress() {} }));
  });

  using archive = new ArchiveReader(file);
  const header = await archive.header();
  await withServer(second.root, undefined, (_run, url) =>
    withClient(url, (client) => restore(client, archive, header, { progress() {}, warn() {} })),
  );
  await withServer(second.root, SERVICES, async (run) => {
    await expectEachToKeepToItsOwn(run);
    expect(await run('select id from versions', 'registry')).toEqual([{ id: 7 }]);
  });
});

const hasOwnBuild = machinePrograms({}) !== undefined;

it.skipIf(lacks('postgres', hasOwnBuild, 'the machine has no PostgreSQL 18 of its own')).each([
  ["the machine's", 'the packaged'],
  ['the packaged', "the machine's"],
])('a folder that %s PostgreSQL made opens under %s one, and sorts and folds the same', async (...builds) => {
  const { root } = openFolder();
  const WORDS = `create table if not exists words (word text primary key);
    create index if not exists folded on words (lower(word));
    insert into words select chr(n) || 'Straße' || repeat('é', 3000) from generate_series(33, 1500, 7) n on conflict do nothing`;
  const seen = [];
  for (const build of [...builds, builds[0]]) {
    machinePrograms.mockReset();
    if (build === 'the packaged') machinePrograms.mockReturnValue(undefined);
    await withServer(root, ['catalog'], async (run) => {
      await run(WORDS, 'catalog');
      const [words] = await run(
        `select count(*)::int, md5(string_agg(upper(word), '' order by lower(word), word)), '2027-07-01Z'::timestamptz at time zone 'Europe/Oslo' as local from words`,
        'catalog',
      );
      const [{ version }] = await run('select version()');
      seen.push({ words, version });
    });
  }
  machinePrograms.mockReset();
  expect(seen[1].version).not.toBe(seen[0].version);
  expect(seen.map(({ words }) => words)).toEqual(Array(3).fill({ ...seen[0].words, count: 210 }));
});
