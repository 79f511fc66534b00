import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Connector, migrate } from '@backline/service/postgres';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { ArchiveReader } from '../src/backup/archive.ts';
import { backUp } from '../src/backup/back-up.ts';
import { fillDataFolder } from '../src/backup/embedded.ts';
import { restore } from '../src/backup/restore.ts';
import { refuseUnfinishedRestore } from '../src/backup/unfinished.ts';
import { startPostgres } from '../src/postgres/temporary.ts';
import { openFolder } from './support/project.ts';

const SHOP = `
  create type speed as enum ('33', 'it''s 45');
  create domain link as text collate "C" check (value ~ '^https?://');
  create table records (
    id bigint generated always as identity (start 100 increment 5) primary key,
    dropped int,
    "Title" text not null unique,
    slug text generated always as (lower("Title")) stored,
    speed speed default '33', link link, cover bytea, plays timestamptz[], weight float8, notes jsonb
  ) with (fillfactor = 70);
  alter table records drop dropped;
  create function title_of(records) returns text language sql as 'select $1."Title"';
  create table sales (id serial primary key, record_id bigint not null references records on delete cascade);
  create table totals (sold int not null check (sold >= 0));
  insert into totals values (0);
  create function count_sale() returns trigger language plpgsql as $$
    begin update totals set sold = sold + 1; return null; end $$;
  create trigger sold after insert on sales for each row execute function count_sale();
  create view titles as select title_of(records) from records;
  create schema "Music cache";
  create extension pg_trgm schema "Music cache";
  create unlogged table "Music cache".sales (name text);
  create index by_name on "Music cache".sales using gin (name "Music cache".gin_trgm_ops) where name <> '';
  insert into "Music cache".sales select repeat('ü', n % 50) from generate_series(1, 20000) as n;
  insert into records ("Title", link, cover, plays, weight, notes) values
    (E'a\\tb\\nc\\r\\\\. \\u2028 🎸', 'https://a', '\\x000aff', '{2020-01-02 03:04:05.678901+00}', 0.1 + 0.2::float8, '{"a": null}'),
    ('\\.', null, null, null, 'NaN', 'null');
  insert into sales (record_id) values (100), (105);`;

const folder = mkdtempSync(join(tmpdir(), 'backline-'));
const file = join(folder, 'shop.backup');
let postgres;
let shop;
let databases = 0;

async function connect(url) {
  const client = await new Connector(url, {}).connect();
  onTestFinished(() => void client.connection.stream.destroy());
  return client;
}

async function run(url, sql) {
  const client = await new Connector(url, {}).connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

async function newDatabase(options = '') {
  const name = `db${++databases}`;
  await run(postgres.url, `create database ${name} ${options}`);
  return postgres.url.replace(/\w+$/, name);
}

async function restoreInto(url, from = file) {
  using archive = new ArchiveReader(from);
  const client = await connect(url);
  await restore(client, archive, await archive.header(), { progress() {}, warn() {} }).finally(() =>
    client.connection.stream.destroy(),
  );
}

/** As the server describes it in views that the backup does not read. */
const describeDatabase = (url) =>
  Promise.all(
    [
      `select table_schema, table_name, column_name, udt_name, domain_name, collation_name, column_default, is_nullable,
        identity_start, identity_increment, generation_expression from information_schema.columns
        where table_schema !~ '^(pg_|information)' order by 1, 2, ordinal_position`,
      "select indexdef from pg_indexes where schemaname !~ '^pg_' order by 1",
      'select sequencename, last_value from pg_sequences order by 1',
      'select * from records order by id',
      'select * from titles',
      'select * from totals',
      'select md5(string_agg(name, chr(10))) from "Music cache".sales',
    ].map((sql) => run(url, sql)),
  );

beforeAll(async () => {
  postgres = await startPostgres();
  shop = await newDatabase();
  await run(shop, SHOP);
  const client = await new Connector(shop, {}).connect();
  await backUp(client, file, { progress() {} }).finally(() => client.end());
});

afterAll(async () => {
  await postgres.close();
  rmSync(folder, { recursive: true });
});

it('a restored database has the same structure and rows, and behaves the same', async () => {
  const copy = await newDatabase();
  await restoreInto(copy);
  expect(await describeDatabase(copy)).toEqual(await describeDatabase(shop));
  expect(statSync(file).mode & 0o777).toBe(0o600);

  await run(copy, `insert into records ("Title") values ('New'); insert into sales (record_id) values (110)`);
  expect(await run(copy, 'select sold from totals')).toEqual([{ sold: 3 }]);
  await expect(run(copy, 'insert into sales (record_id) values (1)')).rejects.toThrow('foreign key');
  await expect(run(copy, "update records set link = 'ftp://a'")).rejects.toThrow('link_check');
  await expect(run(copy, 'update totals set sold = -1')).rejects.toThrow('totals_sold_check');
});

it('the commands use DATABASE_URL, show progress, and never print its password', async () => {
  const { backline, write } = openFolder();
  write('.env', `DATABASE_URL=${shop}`);
  const backedUp = await backline('backup', 'copy');
  expect(backedUp).toMatchObject({ code: 0, stderr: expect.stringContaining('sales: 20,000 rows') });
  const refused = await backline('restore', 'copy');
  expect(refused).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/\nNothing was restored: .* not empty.*\.\n$/),
  });
  expect(JSON.stringify([backedUp, refused])).not.toContain(new URL(shop).password);
});

it('a user who is no superuser restores into a default schema of another name', async () => {
  const url = new URL(await newDatabase());
  await run(
    url.href,
    `create user app password 'app'; grant create on database ${url.pathname.slice(1)} to app;
    create schema authorization app; create schema provider; create table provider.own (id int)`,
  );
  Object.assign(url, { username: 'app', password: 'app' });
  await restoreInto(url.href);
  expect(await run(url.href, 'select count(*)::int from app.titles')).toEqual([{ count: 2 }]);
});

it('a backup is of one instant, though writes commit while it is taken', async () => {
  const busy = await newDatabase();
  await restoreInto(busy);
  const client = await connect(busy);
  const query = client.query.bind(client);
  // The sale commits after the snapshot, and just before the structure and the rows are read.
  client.query = (statement) =>
    /pg_describe_object/.test(statement.text)
      ? run(busy, 'insert into sales (record_id) values (100)').then(() => query(statement))
      : query(statement);
  const rows = {};
  await backUp(client, join(folder, 'busy'), { progress: (table, count) => Object.assign(rows, { [table]: count }) });

  expect(await run(busy, 'select sold from totals')).toEqual([{ sold: 3 }]);
  expect(rows).toEqual({ records: 2, sales: 2, totals: 1, '"Music cache".sales': 20_000 });
});

it('restore refuses a database or a folder that is not empty, and a database that is not UTF8', async () => {
  await expect(restoreInto(shop)).rejects.toThrow('The database is not empty: it has records');
  const latin = await newDatabase("template template0 encoding 'LATIN1' locale 'C' builtin_locale 'C'");
  await expect(restoreInto(latin)).rejects.toThrow('encoding LATIN1');
  const before = readdirSync(folder);
  await expect(fillDataFolder(folder, undefined, async () => {})).rejects.toThrow('is not empty');
  expect(readdirSync(folder)).toEqual(before);
});

it('a damaged backup restores nothing', async () => {
  const empty = await newDatabase();
  const bytes = readFileSync(file);
  const badChecksum = Buffer.from(bytes);
  badChecksum[bytes.length - 6] ^= 1;
  for (const damaged of [bytes.subarray(0, -200), bytes.subarray(0, -1), badChecksum, 'Dear diary', '']) {
    writeFileSync(join(folder, 'damaged'), damaged);
    await expect(restoreInto(empty, join(folder, 'damaged'))).rejects.toThrow('is damaged');
  }
  await expect(restoreInto(empty, join(folder, 'absent'))).rejects.toThrow('Cannot read');
  expect(await run(empty, "select from pg_namespace where nspname ~ 'restore'")).toEqual([]);
  await restoreInto(empty);
});

it('a restore into a server that is cut off keeps services out until it is done again', async () => {
  const url = await newDatabase();
  const startService = async () => migrate(await connect(url), [], 'shop');
  using archive = new ArchiveReader(file);
  const client = await connect(url);
  const progress = (_table, _rows, isDone) => isDone && client.connection.stream.destroy();
  await expect(restore(client, archive, await archive.header(), { progress, warn() {} })).rejects.toThrow();
  await expect(startService()).rejects.toThrow(/has not finished. Run `backline restore FILE` again/);
  await restoreInto(url);
  await startService();
});

it('a restore into a folder that is killed, even as it moves in, is named at a start and can be done again', async () => {
  const { root, write } = openFolder();
  mkdirSync(join(root, 'restoring/postgres'), { recursive: true });
  write('secrets.json', '{}');
  expect(() => refuseUnfinishedRestore(root)).toThrow(/did not finish. Run `backline restore FILE --data-dir/);
  await fillDataFolder(root, { JWT_SECRET: 'kept' }, restoreInto);
  refuseUnfinishedRestore(root);
  expect(JSON.parse(readFileSync(join(root, 'secrets.json'), 'utf8')).JWT_SECRET).toBe('kept');
});

it('backup replaces no other file, and refuses what it cannot copy', async () => {
  const [notes, progress] = [join(folder, 'notes'), () => {}];
  writeFileSync(notes, 'Mine');
  await expect(backUp(await connect(shop), notes, { progress })).rejects.toThrow('is not a backup');
  expect(readFileSync(notes, 'utf8')).toBe('Mine');

  const url = await newDatabase();
  await run(url, 'create table plays (day date) partition by range (day)');
  await expect(backUp(await connect(url), join(folder, 'new'), { progress })).rejects.toThrow(
    'cannot copy table plays',
  );
  expect(existsSync(join(folder, 'new'))).toBe(false);
});

it.skipIf(process.platform === 'win32')('a suspended server still stops, and keeps its data', async () => {
  await connect(shop);
  postgres.pause('SIGSTOP');
  await postgres.stop();
  await postgres.start();
  expect(await run(shop, 'select sold from totals')).toEqual([{ sold: 2 }]);
});
