import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chownSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from '@backline/cli';
import { freePort, StartupError } from '@backline/service';
import { Connector, Database, databaseSettings } from '@backline/service/postgres';
import { findProgram, lacks, lacksPgBouncer, openRuntime, startPgBouncer } from '@backline/service/testing';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

const postgres = await startPostgres();
const admin = await new Connector(postgres.url, {}).connect();
afterAll(() => admin.end().then(postgres.close));

const NOTES = { sql: 'create table notes (text text)', earlierCodeCanRun: true };
const UNAVAILABLE = { extensions: { code: 'STORAGE_UNAVAILABLE' } };
const newSchema = () => `s_${randomUUID().slice(0, 8)}`;

async function open({ url = postgres.url, environment = {}, ...options } = {}) {
  const runtime = await openRuntime(databaseSettings, environment);
  onTestFinished(() => runtime.close());
  const database = new Database(runtime, { url, schema: newSchema(), migrations: [NOTES], ...options });
  await database.open();
  const { db } = database;
  return {
    database,
    logged: (text) => runtime.logs.filter(({ msg }) => msg.includes(text)),
    write: (text) => db.insertInto('notes').values({ text }).execute(),
    read: async () => (await db.selectFrom('notes').select('text').execute()).map(({ text }) => text),
    setting: async (name) =>
      (await db.selectNoFrom(({ fn, val }) => fn('current_setting', [val(name)]).as('it')).executeTakeFirst()).it,
  };
}

describe('migrations', () => {
  const addColumn = { sql: 'alter table notes add column mood text', earlierCodeCanRun: true };
  const dropColumn = { sql: 'alter table notes drop column mood', earlierCodeCanRun: false };

  it('keep each service in its own schema', async () => {
    const [one, other] = await Promise.all([open(), open()]);
    await one.write('mine');
    expect([await one.read(), await other.read()]).toEqual([['mine'], []]);
  });

  it('let earlier code start until one says that it cannot', async () => {
    const schema = newSchema();
    await (await open({ schema, migrations: [NOTES, addColumn] })).write('kept');
    expect(await (await open({ schema })).read()).toEqual(['kept']);
    // The one table that the first release reads.
    expect((await admin.query(`select version from ${schema}.schema_migrations`)).rows).toEqual([{ version: 1 }]);

    await open({ schema, migrations: [NOTES, addColumn, dropColumn, addColumn] });
    await open({ schema, migrations: [NOTES, addColumn, dropColumn] });
    await expect(open({ schema, migrations: [NOTES, addColumn] })).rejects.toThrow(
      'its schema is version 3, and this release knows up to 2',
    );
  });
});

describe('an optional database', () => {
  it.each([
    ['is down', async () => `postgres://a:b@127.0.0.1:${await freePort()}/c`, 'ECONNREFUSED'],
    ['refuses the password', () => postgres.url.replace(/:[^:]*@/, ':wrong@'), 'password authentication failed'],
    ['has a bad sslmode', () => `${postgres.url}?sslmode=maybe`, 'must be one of'],
  ])('that %s stops no start, and is logged once', async (_name, url, reason) => {
    const { read, logged, database } = await open({ url: await url(), isOptional: true });
    for (let count = 0; count < 3; count += 1) await expect(read()).rejects.toMatchObject(UNAVAILABLE);
    expect(logged('unavailable')).toMatchObject([{ reason: expect.stringContaining(reason) }]);
    expect(database.isAvailable).toBe(false);
  });

  it('that comes up just after the service is found with no statement to prompt it', async () => {
    const name = newSchema();
    const { read, database } = await open({ url: new URL(name, postgres.url).href, isOptional: true });
    await expect(read()).rejects.toMatchObject(UNAVAILABLE);
    await admin.query(`create database ${name}`);
    await expect.poll(() => database.isAvailable).toBe(true);
    expect(await read()).toEqual([]);
  });
});

it('is not ready while the disk is full, says so once, and goes on reading', async () => {
  const schema = newSchema();
  const { database, read, write, logged } = await open({ schema });
  const refuse = "language plpgsql as $$ begin raise disk_full using message = 'No space left on device'; end $$";
  await admin.query(`
    create function ${schema}.refuse_row() returns trigger ${refuse};
    create function ${schema}.refuse_table() returns event_trigger ${refuse};
    create trigger full_disk before insert on ${schema}.notes execute function ${schema}.refuse_row();
    create event trigger full_disk on ddl_command_start when tag in ('create table as') execute function ${schema}.refuse_table()`);
  for (let count = 0; count < 3; count += 1) {
    await expect(write('lost')).rejects.toMatchObject(UNAVAILABLE);
    expect(await read()).toEqual([]);
    await expect(database.checkReady()).rejects.toThrow("The database's disk is full.");
  }
  expect([logged('disk is full').length, logged('database is').length]).toEqual([1, 0]);

  await admin.query(`drop function ${schema}.refuse_row, ${schema}.refuse_table cascade`);
  await database.checkReady();
  await write('kept');
  expect([await read(), logged('has room again').length]).toEqual([['kept'], 1]);
});

describe.skipIf(lacksPgBouncer())('behind PgBouncer', () => {
  async function behind(mode) {
    const bouncer = await startPgBouncer(postgres.url, mode);
    onTestFinished(bouncer.close);
    return bouncer.url;
  }

  it.each(['session', 'transaction'])('migrates, writes and reads in %s mode', async (mode) => {
    const url = await behind(mode);
    const services = await Promise.all([open({ url }), open({ url })]);
    await Promise.all(services.flatMap(({ write }, index) => [write(`${index}`), write(`${index}`)]));
    expect(await Promise.all(services.map(({ read }) => read()))).toEqual([
      ['0', '0'],
      ['1', '1'],
    ]);
  });

  it('keeps the deadline for statements in session mode', async () => {
    const { setting } = await open({ url: await behind('session'), environment: { DATABASE_TIMEOUT_MS: '7000' } });
    expect(await setting('statement_timeout')).toBe('7s');
  });

  it('stops the start for a wrong password or database', async () => {
    const url = await behind('session');
    await expect(open({ url: url.replace(/:[^:]*@/, ':wrong@') })).rejects.toThrow('authentication failed');
    await expect(open({ url: new URL('absent', url).href })).rejects.toThrow('no such database');
  });
});

describe('a server without TLS', () => {
  it.each(['', '?sslmode=prefer', '?sslmode=allow', '?sslmode=disable'])('is reached with "%s"', async (query) => {
    expect(await (await open({ url: postgres.url + query })).read()).toEqual([]);
  });

  it.each([
    ['?sslmode=require', {}, 'does not support SSL'],
    ['?ssl=true', {}, 'does not support SSL'],
    ['', { PGSSLMODE: 'require' }, 'does not support SSL'],
    ['?sslmode=maybe', {}, 'The sslmode of DATABASE_URL must be one of'],
    ['?sslmode=require&sslrootcert=absent.pem', {}, 'Cannot read the sslrootcert of DATABASE_URL'],
  ])('stops the start with "%s" and %o', async (query, environment, reason) => {
    const error = await open({ url: postgres.url + query, environment }).catch((thrown) => thrown);
    expect([error instanceof StartupError, error.message]).toEqual([true, expect.stringContaining(reason)]);
  });
});

describe.skipIf(lacks('openssl', Boolean(findProgram('openssl')), 'openssl is not on PATH'))('a private CA', () => {
  const folder = mkdtempSync(join(tmpdir(), 'backline-tls-'));
  const file = (name) => join(folder, name);
  afterAll(() => rmSync(folder, { recursive: true }));

  function certify(name, ...flags) {
    const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', file(`${name}.key`)];
    const output = ['-subj', `/CN=${name}`, '-out', file(`${name}.crt`)];
    execFileSync('openssl', ['req', '-x509', ...key, ...output, ...flags], { stdio: 'ignore' });
  }

  /** The server demands a key that it owns and that nobody else can read. */
  async function giveServer(name) {
    // Started by root, the server knows its folder only as its own working folder.
    const { rows } = await admin.query(
      "select replace(current_setting('data_directory'), '/proc/self/', '/proc/' || pg_backend_pid() || '/') as path",
    );
    const dataFolder = rows[0].path;
    const { uid, gid } = statSync(dataFolder);
    writeFileSync(join(dataFolder, name), readFileSync(file(name)), { mode: 0o600 });
    chownSync(join(dataFolder, name), uid, gid);
  }

  async function isEncrypted(options) {
    const { database } = await open(options);
    const row = database.db.withSchema('pg_catalog').selectFrom('pg_stat_ssl').select('ssl');
    return (await row.where(({ eb, fn }) => eb('pid', '=', fn('pg_backend_pid'))).executeTakeFirst()).ssl;
  }

  beforeAll(async () => {
    certify('ca');
    certify('other');
    certify('server', '-CA', file('ca.crt'), '-CAkey', file('ca.key'), '-addext', 'subjectAltName=IP:127.0.0.1');
    await giveServer('server.crt');
    await giveServer('server.key');
    await admin.query('alter system set ssl = on');
    await admin.query('select pg_reload_conf()');
    while ((await admin.query('show ssl')).rows[0].ssl !== 'on');
  });

  const at = (host, query) => `${postgres.url.replace('127.0.0.1', host)}?${query.replace(/\w+\.crt/, file)}`;

  it.each([
    ['127.0.0.1', '', true],
    ['127.0.0.1', 'sslmode=allow', false],
    ['127.0.0.1', 'sslmode=disable', false],
    ['127.0.0.1', 'sslmode=require', true],
    ['127.0.0.1', 'sslmode=no-verify', true],
    ['127.0.0.1', 'sslmode=verify-full&sslrootcert=ca.crt', true],
    ['localhost', 'sslmode=require&sslrootcert=ca.crt', true],
    ['localhost', 'sslmode=verify-ca&sslrootcert=ca.crt', true],
  ])('at %s with "%s" connects, and TLS is %s', async (host, query, expected) => {
    expect(await isEncrypted({ url: at(host, query) })).toBe(expected);
  });

  it.each([
    ['127.0.0.1', 'sslmode=verify-full', 'certificate'],
    ['127.0.0.1', 'sslrootcert=system', 'certificate'],
    ['127.0.0.1', 'sslmode=require&sslrootcert=other.crt', 'certificate'],
    ['127.0.0.1', 'sslmode=verify-ca&sslrootcert=other.crt', 'certificate'],
    ['localhost', 'sslmode=verify-full&sslrootcert=ca.crt', 'does not match'],
  ])('at %s with "%s" stops the start', async (host, query, reason) => {
    await expect(open({ url: at(host, query) })).rejects.toThrow(new RegExp(`^Cannot use the database.*${reason}`));
  });
});
