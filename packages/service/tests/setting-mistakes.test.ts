import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import {
  findMisspeltSettings,
  isProduction,
  parseSettings,
  processSettings,
  readEnvironment,
  setting,
  settingsListedIn,
} from '../src/index.ts';
import { settingWarnings } from '../src/setting-warnings.ts';
import { openRuntime } from '../src/testing/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'backline-'));
afterAll(() => rmSync(folder, { recursive: true }));
const SETTINGS = settingsListedIn(readFileSync(new URL('../../../.env.example', import.meta.url), 'utf8'));

function withFile(content, environment = {}) {
  writeFileSync(join(folder, '.env'), content);
  return { ...environment, BACKLINE_ENV_FILE: join(folder, '.env') };
}

describe('a misspelt name', () => {
  it.each([
    ['DATABSE_URL', 'DATABASE_URL'],
    ['databse_url', 'DATABASE_URL'],
    ['DATABASE-URL', 'DATABASE_URL'],
    ['PROT', 'PORT'],
    ['ADMIN_EMAIL', 'ADMIN_EMAILS'],
    ['TICKETMASTER_KEY', 'TICKETMASTER_API_KEY'],
    ['BACKLINE_PORT', 'PORT'],
    ['WEATHER_SUBGRAPH_TIMEOUT', 'WEATHER_SUBGRAPH_TIMEOUT_MS'],
  ])('such as %s in .env is named with %s', (name, likely) => {
    expect(findMisspeltSettings(SETTINGS, withFile(`${name}=s3cret`))).toEqual([
      `${name.toUpperCase()}, in ${join(folder, '.env')}, is not a setting and is ignored. Did you mean ${likely}?`,
    ]);
  });

  it("is named in the environment too, where other programs' variables are left alone", () => {
    const others = { HOME: '/', HOSTNAME: 'a', PWD: '/', ID: '1', POST: '1', REDIS_PORT: '1', https_proxy: 'a' };
    expect(findMisspeltSettings(SETTINGS, withFile('MY_TOKEN=1\nport=1', others))).toEqual([]);
    expect(findMisspeltSettings(SETTINGS, withFile('', { REDIS_URI: 'a', introspection: '0' }))).toEqual([
      expect.stringMatching(/^REDIS_URI, in the environment.* REDIS_URL\?$/),
      expect.stringMatching(/^introspection, in the environment.* INTROSPECTION\?$/),
    ]);
  });
});

describe('a name in .env in another case', () => {
  const shape = { INTROSPECTION: setting.flag().default(true) };

  it('is read', () => {
    expect(parseSettings(shape, readEnvironment(withFile('introspection=0')))).toEqual({ INTROSPECTION: false });
  });

  it('gives way to the name in capitals, with a warning', () => {
    const given = withFile('INTROSPECTION=1\nIntrospection=0');
    expect(parseSettings(shape, readEnvironment(given))).toEqual({ INTROSPECTION: true });
    expect(findMisspeltSettings(SETTINGS, given)).toEqual([expect.stringMatching(/^Introspection, .* is ignored/)]);
  });

  it('does not stop the start with a bad value, which may be meant for another program', () => {
    const environment = readEnvironment(withFile('introspection=maybe'));
    expect(parseSettings(shape, environment)).toEqual({ INTROSPECTION: true });
    expect(settingWarnings(shape, environment)).toEqual(['The setting INTROSPECTION is ignored: it must be 1 or 0.']);
  });
});

describe('NODE_ENV', () => {
  it.each(['NODE_ENV=Production', 'NODE_ENV=PRODUCTION', 'node_env=production'])(
    'means production as %s, and warns of a missing secret instead of refusing',
    async (line) => {
      const environment = readEnvironment(withFile(line));
      expect(isProduction((await openRuntime({}, environment)).settings)).toBe(true);
      expect(settingWarnings(processSettings, environment)).toEqual([expect.stringMatching(/needs SUBGRAPH_SECRET/)]);
    },
  );

  it('is not production as prod, and says so', () => {
    expect(settingWarnings(processSettings, { NODE_ENV: 'prod' })).toEqual([expect.stringMatching(/as development/)]);
  });
});

it.each([
  ['production', 'hunter2-hunter2', /SUBGRAPH_SECRET holds at most 120 bits/],
  ['production', '0f'.repeat(16), /at most 128 bits/],
  ['production', '0f'.repeat(32), /^$/],
  ['production', 'Zz'.repeat(16), /^$/],
  ['development', 'short', /^$/],
])('in %s, the secret %s gives the warning %s', (NODE_ENV, SUBGRAPH_SECRET, warning) => {
  const text = settingWarnings(processSettings, { NODE_ENV, SUBGRAPH_SECRET }).join();
  expect(text).toMatch(warning);
  expect(text).not.toContain(SUBGRAPH_SECRET);
});

describe("a URL's password", () => {
  const shape = { DATABASE_URL: setting.url(['postgres']) };

  it.each(['s3c/ret', 's3c?ret', 's3c#ret'])('%s is refused with the way to write it', (password) => {
    const parsing = () => parseSettings(shape, { DATABASE_URL: `postgres://me:${password}@db/backline` });
    expect(parsing).toThrow(/DATABASE_URL .* percent-encode .* %2F/);
    expect(parsing).not.toThrow('s3c');
  });

  it.each([
    ['postgres://me:12/34@db/backline', 1],
    ['postgres://me:/abc@db/backline', 1],
    ['postgres://me:12%2F34@db/backline', 0],
    ['postgres://db:5432/backline?user=me@cloud', 0],
  ])('in %s, which is a valid URL, gives %i warnings', (DATABASE_URL, count) => {
    expect(settingWarnings(shape, { DATABASE_URL })).toHaveLength(count);
  });
});

it('reads a fraction above 0 and at most 1', () => {
  const read = (SHARE) => setting.fraction().safeParse(SHARE).data;
  expect(['0.5', '.25', '1'].map(read)).toEqual([0.5, 0.25, 1]);
  expect(['0', '1.1', '50%', '0,5', '-1'].map(read).filter(Boolean)).toEqual([]);
});
