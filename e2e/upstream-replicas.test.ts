import { lacksRedis, startRedis } from '@backline/service/testing';
import { startSimulator } from '@backline/simulator';
import { describe, expect, onTestFinished, test } from 'vitest';
import { valuesAt } from './support/ask.ts';
import { concerts } from './support/call-counts.ts';
import { openMusicStack } from './support/music-stack.ts';

const search = (name) => ({ query: `{ songs(name: "${name}", limit: 1) { name } }` });

/** Two gateways, each with services of its own. They have only Redis and the upstreams in common. */
async function openReplicas(settings = {}) {
  const redis = await startRedis();
  const simulator = await startSimulator({ generatedArtists: 40 });
  const environment = { REDIS_URL: redis.url, ...settings };
  const replicas = [await openMusicStack(simulator, environment), await openMusicStack(simulator, environment)];
  onTestFinished(async () => {
    await Promise.all(replicas.map((replica) => replica.close()));
    await Promise.all([simulator.close(), redis.stop()]);
  });
  const connections = replicas.flatMap(({ runtimes }) => Object.values(runtimes).map((runtime) => runtime.redis));
  const untilJoined = (count) =>
    expect.poll(() => connections.filter(({ status }) => status === 'ready').length).toBe(count);
  await untilJoined(connections.length);
  return {
    simulator,
    replicas,
    /** Replicas do not wait for their writes, but Redis answers each connection in order. */
    writesLanded: () => Promise.all(connections.map((connection) => connection.ping())),
    stopRedis: () => redis.stop().then(() => untilJoined(0)),
    startRedis: () => redis.start().then(() => untilJoined(connections.length)),
  };
}

describe.skipIf(lacksRedis())('two replicas with one Redis', () => {
  test('what one has fetched from any upstream, the other does not fetch again', async () => {
    const { simulator, replicas, writesLanded } = await openReplicas();
    const song = { query: '{ songs(name: "Screen Door") { artist { name } lyrics tablature { url } } }' };
    const askBoth = ({ ask }) => Promise.all([ask(concerts('The Paper Lighthouses')), ask(song)]);

    const answers = await askBoth(replicas[0]);
    expect(answers.map(Object.keys)).toEqual([['data'], ['data']]);
    expect(new Set(simulator.requests().map(({ host }) => host)).size).toBe(9);
    await writesLanded();
    simulator.resetCalls();

    expect(await askBoth(replicas[1])).toEqual(answers);
    expect(simulator.requests()).toEqual([]);
  });

  test('they spend one budget between them', async () => {
    const { simulator, replicas } = await openReplicas();
    const { generated } = simulator.data;
    const answers = await Promise.all(
      generated.map(({ name }, index) => replicas[index % 2].askAs(index)(search(name))),
    );
    expect(simulator.calls('itunes')).toBe(20);
    // A refused search that matches what others have brought is answered with that, and a warning.
    const codes = answers
      .flatMap(({ errors, extensions }) => errors?.map((error) => error.extensions) ?? extensions?.warnings ?? [])
      .map(({ code }) => code);
    expect(codes).toEqual(Array(20).fill('UPSTREAM_RATE_LIMITED'));
  });

  test('when one is throttled, the other pauses too', async () => {
    const { simulator, replicas, writesLanded } = await openReplicas({ UPSTREAM_COOLDOWN_MS: '60000' });
    await simulator.setFault('itunes', 403, { times: 1 });
    await replicas[0].ask(search('Sun'));
    await writesLanded();
    const { errors } = await replicas[1].ask(search('Love'));
    expect(errors[0].extensions.code).toBe('UPSTREAM_RATE_LIMITED');
    expect(simulator.calls('itunes')).toBe(1);
  });

  test('they carry on from memory without Redis, and share again when it returns', async () => {
    const { simulator, replicas, writesLanded, stopRedis, startRedis } = await openReplicas({
      ITUNES_RATE_PER_MINUTE: '10',
      CLIENT_BUDGET_SHARE: '1',
    });
    const [one, other] = replicas;
    async function callsFor(replica, name) {
      simulator.resetCalls();
      expect(valuesAt(await replica.ask(search(name)), 'songs.name')).toHaveLength(1);
      return simulator.calls('itunes');
    }
    expect(await callsFor(one, 'Sun')).toBe(1);

    await stopRedis();
    expect(await callsFor(one, 'SUN')).toBe(0);
    expect([await callsFor(one, 'Love'), await callsFor(other, 'Love'), await callsFor(other, 'LOVE')]).toEqual([
      1, 1, 0,
    ]);

    await startRedis();
    expect(await callsFor(other, 'Night')).toBe(1);
    await writesLanded();
    expect(await callsFor(one, 'Night')).toBe(0);

    // Each tells the other of the call that it made alone. The first call is known to both or to one, as Redis lost it.
    const callsLeft = async ({ runtimes }) =>
      Number(/budget_left\{.*itunes.*\} (\d+)/.exec(await runtimes.catalog.metrics.registry.metrics())[1]);
    await expect.poll(() => callsLeft(one)).toBe(6);
    await expect.poll(() => callsLeft(other)).toBeGreaterThanOrEqual(6);
    const left = await callsLeft(other);
    simulator.resetCalls();
    const names = simulator.data.generated.slice(0, 16).map(({ name }) => name);
    await Promise.all(names.map((name, index) => replicas[index % 2].ask(search(name))));
    expect(simulator.calls('itunes')).toBeGreaterThanOrEqual(6);
    expect(simulator.calls('itunes')).toBeLessThanOrEqual(left);
  });
});
