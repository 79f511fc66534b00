import { describe, expect, it, vi } from 'vitest';
import { answerWithin, DAY, Fault, HOUR, MINUTE, SECOND, withPriority } from '../src/index.ts';
import { asClient, busiest, elapse, openSimulated } from './simulated.ts';

const answered = (outcomes) => outcomes.filter((outcome) => outcome === 'ok').length;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('a minute’s budget', () => {
  it('holds in every 60 s under steady pressure, and is used in full', async () => {
    const { ask, calls } = await openSimulated({ ratePerMinute: 20 });
    for (let step = 0; step < 5 * 60 * 2; step++) {
      void ask(`client ${step}`);
      await elapse(500);
    }
    expect(busiest(calls, MINUTE)).toBe(20);
    expect(calls.length).toBeGreaterThanOrEqual(100);
  });

  it('frees a call only when 60 s have passed since it was made', async () => {
    const { ask, settle, calls } = await openSimulated({ ratePerMinute: 1 });
    await settle([ask('a')]);
    await elapse(58 * SECOND);
    expect(await settle([ask('b')])).toEqual(['ok']);
    expect(calls[1].at - calls[0].at).toBeGreaterThanOrEqual(MINUTE);
  });

  it('tells a refused client the time at which it does get through', async () => {
    const { ask, settle, refusals } = await openSimulated({ ratePerMinute: 20 });
    for (let call = 0; call < 16; call++) await settle([ask('a')]).then(() => elapse(SECOND));
    expect(refusals).toHaveLength(1);
    await elapse((refusals[0].extensions.retryAfterSeconds - 6) * SECOND);
    expect(await settle([ask('a')])).toEqual(['UPSTREAM_RATE_LIMITED']);
    await elapse(5 * SECOND);
    expect(await settle([ask('a')])).toEqual(['ok']);
  });

  it('is not held up by the machine’s clock being set back', async () => {
    const { ask, settle } = await openSimulated({ spacingMs: 250 });
    await settle([ask('a')]);
    vi.setSystemTime(Date.now() - HOUR);
    expect(await settle([ask('a')])).toEqual(['ok']);
  });
});

describe('quotas', () => {
  async function press(policy, spanMs, stepMs) {
    const { ask, calls } = await openSimulated(policy);
    for (let step = 0; step < spanMs / stepMs; step++) {
      void ask(`client ${step}`);
      await elapse(stepMs);
    }
    return calls;
  }

  it('hold in every hour', async () => {
    expect(busiest(await press({ ratePerMinute: 10, ratePerHour: 50 }, 3 * HOUR, 20 * SECOND), HOUR)).toBe(50);
  });

  it('hold in every day, and are spread over six hours at least', async () => {
    const calls = await press({ ratePerMinute: 5, ratePerDay: 60 }, 2 * DAY, 2 * MINUTE);
    expect([busiest(calls, HOUR), busiest(calls, DAY), calls.length]).toEqual([10, 60, 120]);
  });
});

describe('clients', () => {
  it.each([
    ['essential', undefined, 15],
    ['optional', undefined, 12],
    ['background', undefined, 11],
    ['essential', '0.5', 10],
    ['essential', '1', 20],
  ])('alone, with %s calls and the share %s, get %i of 20', async (priority, CLIENT_BUDGET_SHARE, expected) => {
    const { ask, settle } = await openSimulated({ ratePerMinute: 20 }, { CLIENT_BUDGET_SHARE });
    expect(answered(await settle(times(30, () => ask('a', { priority }))))).toBe(expected);
  });

  it.each([
    [0.2, 4],
    [1, 20],
  ])('with a share of their own, %f, get %i of 20', async (clientShare, expected) => {
    const { send, settle } = await openSimulated({ ratePerMinute: 20 });
    expect(answered(await settle(times(30, () => asClient('partner', send, { clientShare }))))).toBe(expected);
  });

  it('find room for three searches and a look-up at any moment of another’s flood', async () => {
    for (const afterSeconds of [1, 30, 59, 61, 100]) {
      const { ask, settle } = await openSimulated({ ratePerMinute: 20 });
      for (let second = 0; second < afterSeconds; second++)
        await settle(
          times(5, () => ask('flood')),
          SECOND,
        );
      const outcomes = await settle([ask('third')]);
      for (let search = 0; search < 3; search++) {
        outcomes.push((await settle([ask('flood'), ask('other', { priority: 'optional' })]))[1]);
      }
      expect(outcomes).toEqual(Array(4).fill('ok'));
    }
  });

  it('find room after two have taken all that they can', async () => {
    const { ask, settle } = await openSimulated({ ratePerMinute: 20 });
    for (const client of ['a', 'b']) await settle(times(30, () => ask(client)));
    expect(await settle([ask('c')])).toEqual(['ok']);
  });

  it('take turns in the queue, so a newcomer does not wait behind a flood', async () => {
    const { ask, settle, calls } = await openSimulated({ spacingMs: 250 });
    const flood = times(10, () => ask('flood'));
    await elapse(100);
    await settle([ask('newcomer'), ...flood]);
    expect(calls[1].client).toBe('newcomer');
  });

  it('each pay for their own keys in a batch that counts by the key', async () => {
    const { upstream, send, settle, calls } = await openSimulated({ ratePerMinute: 20 });
    const load = upstream.batcher({ maxSize: 20, load: (keys) => send({ weight: keys.length }).then(() => keys) });
    const loadAs = (client, count) => times(count, (key) => asClient(client, () => load(key)));
    expect(answered(await settle([...loadAs('a', 12), ...loadAs('b', 1)]))).toBe(13);
    expect(calls).toHaveLength(1);
    const outcomes = await settle([...loadAs('a', 4), ...loadAs('b', 2)]);
    expect(outcomes).toEqual([...Array(4).fill('UPSTREAM_RATE_LIMITED'), 'ok', 'ok']);
  });

  it('are not refused for joining the load of one that is over its share', async () => {
    const { upstream, send, ask, settle } = await openSimulated({ ratePerMinute: 20 });
    await settle(times(20, () => ask('flood')));
    const cache = upstream.cache('things', { freshMs: HOUR, staleMs: 0 });
    const load = upstream.batcher({ maxSize: 10, load: (keys) => send().then(() => keys) });
    const lookUp = (client) => asClient(client, () => cache.get('key', () => load('key')));
    expect(await settle([lookUp('flood')])).toEqual(['UPSTREAM_RATE_LIMITED']);
    expect(await settle([lookUp('flood'), lookUp('other')])).toEqual(['ok', 'ok']);
  });
});

describe('priorities', () => {
  it('order the queue', async () => {
    const { ask, settle, calls } = await openSimulated({ spacingMs: 250 });
    await settle(['background', 'optional', 'essential'].map((priority) => ask(priority, { priority })));
    expect(calls.map(({ client }) => client)).toEqual(['essential', 'optional', 'background']);
  });

  it('keep room for twelve visitors’ essential calls, though each would like two more', async () => {
    const { ask, settle, calls } = await openSimulated({ ratePerMinute: 20 });
    const essential = [];
    for (let visitor = 0; visitor < 12; visitor++) {
      essential.push(...(await settle([ask(`${visitor}`)])));
      for (let page = 0; page < 2; page++) await settle([ask(`${visitor}`, { priority: 'optional' })]);
    }
    expect(essential).toEqual(Array(12).fill('ok'));
    expect(calls).toHaveLength(12 + 5);
  });

  it.each([
    [2, 12],
    [10, 4],
  ])('leave optional calls what %i essential ones a minute will not need', async (aMinute, atLeast) => {
    const { ask, settle } = await openSimulated({ ratePerMinute: 20, maxWaitMs: 8 * SECOND });
    const [essential, optional] = [[], []];
    for (let second = 0; second < 5 * 60; second++) {
      if (second % (60 / aMinute) === 0) essential.push(ask(`searcher ${second}`));
      optional.push(ask(`reader ${second}`, { priority: 'optional' }));
      await elapse(SECOND);
    }
    expect(answered(await settle(essential))).toBe(5 * aMinute);
    expect(answered(await settle(optional))).toBeGreaterThanOrEqual(5 * atLeast);
  });

  it('rise when a request joins a background load', async () => {
    const { upstream, send, ask, settle, calls } = await openSimulated({ spacingMs: 250 });
    const cache = upstream.cache('things', { freshMs: HOUR, staleMs: 0 });
    const lookUp = () => cache.get('key', () => send({ path: '/joined' }));
    const others = times(3, () => ask('a', { priority: 'optional' }));
    const background = withPriority('background', lookUp);
    await elapse(100);
    await settle([asClient('b', lookUp), background, ...others]);
    expect(calls[1].path).toBe('/joined');
  });

  it('let a refresh spend nothing that visitors need', async () => {
    const { upstream, send, ask, settle, calls } = await openSimulated({ ratePerMinute: 20 });
    const cache = upstream.cache('things', { freshMs: SECOND, staleMs: HOUR });
    cache.set('key', 'old');
    await settle(
      times(10, (visitor) => ask(`${visitor}`)),
      2 * SECOND,
    );
    expect(await cache.get('key', send)).toBe('old');
    await elapse(10 * SECOND);
    expect(calls).toHaveLength(10);
  });
});

describe('work that cannot finish in time', () => {
  it('is refused at once and spends nothing, while the rest is finished', async () => {
    const { send, settle, calls, refusals } = await openSimulated({ spacingMs: 275, maxWaitMs: 11 * SECOND });
    const tour = () => send({ followUps: 1 }).then(() => send());
    const tours = times(25, (client) => asClient(`${client}`, tour, { deadline: Date.now() + 13 * SECOND }));
    await elapse(1);
    const refusedAtOnce = refusals.length;
    const finished = answered(await settle(tours));
    expect(finished).toBeGreaterThanOrEqual(20);
    expect([finished + refusedAtOnce, calls.length]).toEqual([25, 2 * finished]);
  });

  it('includes a call whose follow-ups the budget has no room for', async () => {
    const { ask, settle, calls } = await openSimulated({ ratePerMinute: 10 });
    await settle(times(7, (client) => ask(`${client}`)));
    expect(await settle([ask('a', { followUps: 3 })])).toEqual(['UPSTREAM_RATE_LIMITED']);
    expect(calls).toHaveLength(7);
  });

  it('is reported as an outage when the calls before it hang', async () => {
    const { ask, settle } = await openSimulated({ concurrency: 1, callMs: HOUR });
    expect(await settle(times(3, () => ask('a')))).toEqual(Array(3).fill('UPSTREAM_UNAVAILABLE'));
  });
});

it('a pause delays the calls in the queue, and fails none', async () => {
  const { ask, settle, calls } = await openSimulated({ spacingMs: 275, retries: 1 });
  let isFirst = true;
  const interpret = () => {
    if (!isFirst) return 'ok';
    isFirst = false;
    throw new Fault('throttled', 'spike arrest', { retryAfterMs: SECOND });
  };
  expect(await settle(times(10, () => ask('a', { interpret })))).toEqual(Array(10).fill('ok'));
  expect(calls[1].at - calls[0].at).toBeGreaterThan(SECOND);
});

it('a long pause is not waited out, however long a call would wait for the budget', async () => {
  const { ask, settle, calls } = await openSimulated({ maxWaitMs: 8 * SECOND });
  const interpret = () => {
    throw new Fault('throttled', 'status 403');
  };
  await settle([ask('a', { interpret })]);
  expect([await settle([ask('b')]), calls.length]).toEqual([['UPSTREAM_RATE_LIMITED'], 1]);
});

describe('calls that go one after another', () => {
  const gapsOf = (calls) => calls.slice(1).map(({ at }, index) => at - calls[index].at);
  const policy = { spacingMs: 200, overlapAfterMs: 500, maxWaitMs: 8 * SECOND };

  it.each([
    [100, 200],
    [350, 350],
    [900, 500],
  ])('and take %i ms start %i ms apart', async (callMs, gapMs) => {
    const { ask, settle, calls } = await openSimulated({ ...policy, callMs });
    await settle(times(5, () => ask('a')));
    expect(gapsOf(calls)).toEqual(Array(4).fill(gapMs));
  });

  it('close up to their least spacing when they would otherwise be late', async () => {
    const { ask, settle, calls } = await openSimulated({ ...policy, callMs: 450 });
    expect(await settle(times(35, () => ask('a')))).toEqual(Array(35).fill('ok'));
    expect(Math.min(...gapsOf(calls))).toBe(200);
  });
});

it('look-ups wait longer, and so share more, as the budget runs low', async () => {
  const { upstream, send, ask, settle, calls } = await openSimulated({ ratePerMinute: 40 });
  const load = upstream.batcher({ maxSize: 10, load: (keys) => send().then(() => keys) });
  async function callsForThreeVisitors() {
    const before = calls.length;
    for (const key of 'abc') {
      void asClient(key, () => load(key));
      await elapse(200);
    }
    await elapse(2 * SECOND);
    return calls.length - before;
  }
  expect(await callsForThreeVisitors()).toBe(3);
  await settle(times(32, (client) => ask(`${client}`)));
  expect(upstream.budgetLeft).toBe(5 / 40);
  expect(await callsForThreeVisitors()).toBe(1);
});

it('answerWithin gives what there is in time, and fetches the rest behind within the client’s share', async () => {
  const { upstream, send, ask, settle, calls } = await openSimulated({ ratePerMinute: 100, spacingMs: 250 });
  const cache = upstream.cache('things', { freshMs: HOUR, staleMs: 0 });
  const keys = times(200, String);
  const page = () =>
    asClient('fan', () => answerWithin(2 * SECOND, keys, (key) => cache.get(key, send)), {
      deadline: Date.now() + 10 * SECOND,
    });

  const first = page();
  await elapse(2 * SECOND);
  expect((await first).filter(Boolean)).toHaveLength(8);
  await elapse(30 * SECOND);
  expect(await settle([ask('fan'), ask('other', { priority: 'optional' })])).toEqual(['ok', 'ok']);

  await elapse(4 * MINUTE);
  expect((await page()).map(({ status }) => status)).toEqual(Array(200).fill('fulfilled'));
  expect(calls).toHaveLength(202);
  expect(busiest(calls, MINUTE)).toBeLessThanOrEqual(75);
});

describe('a backlog', () => {
  async function openBacklog(policy) {
    const simulated = await openSimulated(policy);
    const loaded = [];
    const backlog = simulated.upstream.backlog({ maxSize: 2, load: async (keys) => loaded.push(keys) });
    for (const key of 'abacd') backlog.add(key);
    return { ...simulated, backlog, loaded };
  }

  it('gives each key one ride, and sends the rest by themselves later', async () => {
    const { backlog, loaded } = await openBacklog();
    expect(backlog.take(1)).toEqual(['a']);
    await elapse(5 * MINUTE);
    expect(loaded).toEqual([['b', 'c'], ['d']]);
  });

  it('holds them while visitors need the budget', async () => {
    const { ask, settle, loaded } = await openBacklog({ ratePerMinute: 20 });
    await settle(
      times(10, (client) => ask(`${client}`)),
      45 * SECOND,
    );
    expect(loaded).toEqual([]);
  });
});
