import { setTimeout as sleep } from 'node:timers/promises';
import type { FormattedExecutionResult } from 'graphql';
import { readMetric, subscribe } from '../../e2e/support/live.ts';
import type { Account } from '../../e2e/support/sign-in.ts';
import { openStack, type TestStack } from '../../e2e/support/stack.ts';
import { type ProcessUsage, processUsage } from '../support/process-usage.ts';
import { median, percentile } from '../support/statistics.ts';
import { figure, table } from '../support/table.ts';
import { until } from '../support/until.ts';
import { ask, openAccounts, warmSongs } from './site.ts';

const SUBSCRIBERS = 1000;
const EVENTS = 100;
const WARM_UP_EVENTS = 10;
const EVENT_GAP_MS = 200;
/** They take turns, which keeps each within `PINS_PER_MINUTE`. */
const AUTHORS = 5;
const MOST_FETCHES_PER_EVENT = 2;
const P99_AIM_MS = 250;
const WAIT_MS = 30_000;

const CASES = [
  { name: 'signed out', signedIn: 0, fields: '' },
  { name: 'a fifth signed in, isLiked', signedIn: SUBSCRIBERS / 5, fields: 'isLiked' },
];

type Case = (typeof CASES)[number];

interface PinAdded {
  pinAdded: { title: string; song: { name: string | null; isLiked?: boolean | null } | null } | null;
}

interface Measured {
  /** Never came, or came out of order, with an error or with another viewer's answer. */
  lost: number;
  fetchesPerEvent: number;
  latencies: number[];
  /** In milliseconds for each event. */
  gatewayCpu: number;
  communityCpu: number;
  idleMb: number;
  peakMb: number;
}

/** Notes when each event reaches each subscriber. An event's title is its number, which is negative while warming up. */
class Tally {
  readonly sentAt = new Map<number, number>();
  readonly latencies: number[] = [];
  arrivals = 0;

  listener(
    expectedLike: (event: number) => boolean | null | undefined,
  ): (result: FormattedExecutionResult<PinAdded>) => void {
    let last = -Infinity;
    return ({ data, errors }) => {
      const event = Number(data?.pinAdded?.title);
      const song = data?.pinAdded?.song;
      const isRight = !errors && event > last && song?.name && song.isLiked === expectedLike(event);
      if (isRight && event >= 0) this.latencies.push(performance.now() - (this.sentAt.get(event) ?? Number.NaN));
      last = event;
      this.arrivals += 1;
    };
  }
}

async function openAudience(
  stack: TestStack,
  scenario: Case,
  songs: string[],
  tally: Tally,
): Promise<() => Promise<unknown>> {
  const accounts = await openAccounts(stack, scenario.signedIn);
  // Each account likes one song, so that an event is not the same for all of them.
  const favouriteOf = (number: number): number => number % EVENTS;
  for (const [number, { headers }] of accounts.entries()) {
    const like = 'mutation ($id: ID!) { setLike(songId: $id, like: ADD) { id } }';
    await ask(stack.query, like, { id: songs.at(favouriteOf(number)) }, headers);
  }
  const leavers = Array.from({ length: SUBSCRIBERS }, (_, number) => {
    const account = accounts[number];
    const signedOutLike = scenario.fields ? null : undefined;
    return subscribe({
      url: stack.url,
      transport: number % 10 === 0 ? 'sse' : 'websocket',
      query: `subscription { pinAdded { title author { name } song { name artist { name } lyrics ${scenario.fields} } } }`,
      headers: account?.headers,
      onResult: tally.listener((event) => (account ? event === favouriteOf(number) : signedOutLike)),
    });
  });
  const { gateway, community } = stack.metricsUrls;
  const isSeated = async (): Promise<boolean> =>
    (await readMetric(gateway, 'backline_gateway_subscribers')) === SUBSCRIBERS &&
    (await readMetric(community, 'backline_community_subscriptions')) === accounts.length + 1;
  const leave = (): Promise<unknown> => Promise.all(leavers.map((leaveOne) => leaveOne()));
  if (await until(isSeated, WAIT_MS)) return leave;
  await leave();
  throw new Error('Not every client could subscribe.');
}

/** Sends events `from` up to `to` by the clock, without waiting for deliveries, and then waits for those. */
async function publish(
  stack: TestStack,
  authors: Account[],
  songs: string[],
  tally: Tally,
  from: number,
  to: number,
): Promise<void> {
  const startedAt = performance.now();
  for (let event = from; event < to; event += 1) {
    const dueAt = startedAt + (event - from) * EVENT_GAP_MS;
    await sleep(Math.max(dueAt - performance.now(), 0));
    // From when it was due, so that a stalled stack cannot hide its delay by slowing the sender.
    tally.sentAt.set(event, dueAt);
    const link = 'https://example.com/';
    const pin = { title: String(event), link, image: link, songId: songs.at(event) };
    const author = authors.at(event % AUTHORS);
    await ask(stack.query, 'mutation ($pin: PinInput!) { addPin(pin: $pin) { id } }', { pin }, author?.headers);
  }
  await until(() => tally.arrivals >= tally.sentAt.size * SUBSCRIBERS, WAIT_MS);
}

async function measure(scenario: Case): Promise<Measured> {
  await using cleanUps = new AsyncDisposableStack();
  const options = { only: ['catalog', 'content', 'community'], environment: { METRICS_PORT: '0' } };
  const stack = cleanUps.adopt(await openStack(options), ({ close }) => close());
  const usage = (part: string): ProcessUsage => processUsage(stack.pid(part) ?? 0);
  const fetches = (): Promise<number> =>
    readMetric(stack.metricsUrls.catalog, 'backline_subgraph_request_seconds_count');
  const songs = await warmSongs(stack, EVENTS + WARM_UP_EVENTS);
  const authors = await openAccounts(stack, AUTHORS);
  const idleMb = usage('gateway').memoryMb;

  const tally = new Tally();
  cleanUps.adopt(await openAudience(stack, scenario, songs, tally), async (leave) => void (await leave()));
  await publish(stack, authors, songs, tally, -WARM_UP_EVENTS, 0);
  const before = { gateway: usage('gateway'), community: usage('community'), fetches: await fetches() };
  await publish(stack, authors, songs, tally, 0, EVENTS);
  const after = { gateway: usage('gateway'), community: usage('community'), fetches: await fetches() };
  return {
    lost: EVENTS * SUBSCRIBERS - tally.latencies.length,
    fetchesPerEvent: (after.fetches - before.fetches) / EVENTS,
    latencies: tally.latencies,
    gatewayCpu: (after.gateway.cpuMs - before.gateway.cpuMs) / EVENTS,
    communityCpu: (after.community.cpuMs - before.community.cpuMs) / EVENTS,
    idleMb,
    peakMb: after.gateway.peakMemoryMb,
  };
}

/** Each event is a pin of another song, so that no cache in the gateway can answer its join. */
export async function benchDelivery(): Promise<{ report: string; isWithinTarget: boolean }> {
  const rows: (string | number)[][] = [];
  const misses: string[] = [];
  for (const scenario of CASES) {
    const { name } = scenario;
    const { lost, fetchesPerEvent, latencies, gatewayCpu, communityCpu, idleMb, peakMb } = await measure(scenario);
    const p99 = percentile(latencies, 0.99);
    rows.push([name, lost, fetchesPerEvent, median(latencies), p99, gatewayCpu, communityCpu, idleMb, peakMb]);
    if (lost !== 0) misses.push(`${name}: events were lost or wrong.`);
    if (fetchesPerEvent > MOST_FETCHES_PER_EVENT)
      misses.push(`${name}: over ${MOST_FETCHES_PER_EVENT} fetches an event.`);
    if (!(p99 < P99_AIM_MS)) misses.push(`${name}: p99 is not under ${P99_AIM_MS} ms.`);
  }
  const heading = [
    'Subscribers',
    'Lost',
    'Catalog fetches',
    'p50 ms',
    'p99 ms',
    'Gateway CPU ms',
    'Community CPU ms',
    'Idle MB',
    'Peak MB',
  ];
  const title = `${EVENTS} events to ${figure(SUBSCRIBERS)} subscribers. Fetches and CPU are for each event; memory is the gateway's.`;
  const verdict = misses.join('\n') || 'Every target is met.';
  return { report: [title, table(heading, rows), verdict].join('\n\n'), isWithinTarget: misses.length === 0 };
}
