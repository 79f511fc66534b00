import { describe, expect, it } from 'vitest';
import { parseSettings, setting } from '../src/index.ts';
import { openRuntime } from '../src/testing/index.ts';

describe('settings', () => {
  const shape = {
    SIZE: setting.integer(1, 9).default(5),
    API_URL: setting.url().optional(),
    LOUD: setting.flag().default(false),
    NAMES: setting.list().default([]),
  };

  it('are trimmed and typed, and an empty one counts as unset', () => {
    const given = { SIZE: '', API_URL: ' http://localhost:1/ ', LOUD: 'TRUE', NAMES: 'a, b,,c' };
    expect(parseSettings(shape, given)).toEqual({
      SIZE: 5,
      API_URL: 'http://localhost:1',
      LOUD: true,
      NAMES: ['a', 'b', 'c'],
    });
  });

  it.each([
    [{ SIZE: '10' }, 'The setting SIZE must be a whole number from 1 to 9, not "10".'],
    [{ SIZE: '2x' }, 'The setting SIZE must be a whole number from 1 to 9, not "2x".'],
    [{ LOUD: 'maybe' }, 'The setting LOUD must be 1 or 0.'],
    [{ API_URL: 'user:password@localhost' }, 'The setting API_URL must be a URL that starts with http:// or https://.'],
  ])('name what is wrong with %j', (given, message) => {
    expect(() => parseSettings(shape, given)).toThrow(new RegExp(`^${RegExp.escape(message)}$`));
  });

  it('must include the subgraph secret in production', async () => {
    await expect(openRuntime({}, { NODE_ENV: 'production' })).rejects.toThrow(/SUBGRAPH_SECRET/);
  });

  it('stay out of the log when they are secret, however they are spelled', async () => {
    const key = 'a"key/with spaces';
    const { logger, logs } = await openRuntime(
      { KEY: setting.secret(), DB: setting.url(['postgres']) },
      { KEY: key, DB: 'postgres://me:long-password@localhost' },
    );
    logger.warn({ err: new Error(key), url: `/?k=${encodeURIComponent(key)}` }, 'for me:long-password');
    expect(logs).toMatchObject([{ err: { message: '[redacted]' }, url: '/?k=[redacted]', msg: 'for me:[redacted]' }]);
  });
});
