import { randomUUID } from 'node:crypto';
import { lacksRedis, startRedis } from '@backline/service/testing';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { useLibrary } from './support/library-graph.ts';

const SOON = { timeout: 10_000 };

describe.skipIf(lacksRedis())('gateways that share Redis', async () => {
  if (lacksRedis()) return test.skip('keep in step');
  const library = await useLibrary();
  const { shelf, reviews } = library;
  const redis = await startRedis();
  afterAll(redis.stop);
  const settings = { REDIS_URL: redis.url, REDIS_KEY_PREFIX: 'site:' };
  const [one, other] = [await library.share(settings), await library.share(settings)];

  const mottoAt = async (gateway) => (await gateway.query('{ motto }')).data.motto;
  const setMotto = (text) => one.query('mutation ($text: String!) { setMotto(text: $text) }', { text });
  /** Leaves a motto in the caches of `other`, and returns a newer one to write. */
  async function cacheMotto() {
    const text = randomUUID();
    await setMotto(text);
    await expect.poll(() => mottoAt(other), SOON).toBe(text);
    return randomUUID();
  }
  beforeEach(() => {
    shelf.cacheControl = reviews.cacheControl = 'max-age=600, public';
  });

  test("drop what a write through another has outdated, and no other subgraph's entries", async () => {
    const text = await cacheMotto();
    await other.query('{ books { stars } }');
    await one.runtime.redis.publish('site:gateway:writes', 'not an announcement');
    await setMotto(text);
    await expect.poll(() => mottoAt(other), SOON).toBe(text);
    await other.query('{ books { stars } }');
    expect(reviews.requests).toHaveLength(1);
  });

  test('forget what they may have missed when their connection was lost', async () => {
    shelf.state.motto = await cacheMotto();
    await one.runtime.redis.client('KILL', 'TYPE', 'pubsub');
    await expect.poll(() => mottoAt(other), SOON).toBe(shelf.state.motto);
  });

  test('announce late a write that was made while only the writer was cut off', async () => {
    const text = await cacheMotto();
    one.runtime.redis.disconnect();
    await setMotto(text);
    expect([await mottoAt(one), await mottoAt(other)]).toEqual([text, expect.not.stringMatching(text)]);
    await one.runtime.redis.connect();
    await expect.poll(() => mottoAt(other), SOON).toBe(text);
  });

  test('serve while Redis is down, and are in step again when it returns', async () => {
    const text = await cacheMotto();
    await redis.stop();
    await setMotto(text);
    expect(await mottoAt(one)).toBe(text);
    await redis.start();
    await expect.poll(() => mottoAt(other), SOON).toBe(text);
    await cacheMotto();
  });
});
