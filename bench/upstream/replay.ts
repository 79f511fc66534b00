import { setTimeout as sleep } from 'node:timers/promises';
import { type Simulator, startSimulator } from '@backline/simulator';
import { figure, table } from '../support/table.ts';
import { type Ask, valuesAt } from './ask.ts';
import { type MusicStack, openMusicStack } from './music-stack.ts';
import { BASELINE, NO_BUDGETS } from './settings.ts';
import { skippingClock } from './skipping-clock.ts';
import { drawVisits, type Page } from './visits.ts';

const ARTISTS = 2000;
const MINUTE_MS = 60_000;
const DAY_MS = 1440 * MINUTE_MS;
/** Longer than a batcher gathers keys for. */
const REFRESH_LEAVES_MS = 8;

interface Outcome {
  calls: number;
  busiestMinute: number;
}

async function view(page: Page, ask: Ask): Promise<void> {
  const answer = await ask(page);
  if (answer.errors || valuesAt(answer, page.shows).length === 0) {
    throw new Error(`${JSON.stringify(page.variables)} was answered with ${JSON.stringify(answer)}`);
  }
}

/** With no caches a page always costs the same, so each distinct page is fetched once and counted for every view. */
async function baselineCalls(simulator: Simulator, visits: Page[][]): Promise<number> {
  const stack = await openMusicStack(simulator, BASELINE);
  let calls = 0;
  for (const views of Map.groupBy(visits.flat(), ({ variables }) => JSON.stringify(variables)).values()) {
    simulator.resetCalls();
    await view(views[0] as Page, stack.ask);
    calls += simulator.calls('itunes') * views.length;
  }
  await stack.close();
  return calls;
}

async function expiredEntriesServed({ runtimes }: MusicStack): Promise<number> {
  const lookups = await runtimes.catalog?.metrics.registry.getSingleMetric('backline_upstream_cache_total')?.get();
  return lookups?.values.reduce((sum, { labels, value }) => sum + (labels.outcome === 'stale' ? value : 0), 0) ?? 0;
}

/** Lets the refreshes that a page has set off finish, as they would have in the time that is about to be skipped. */
async function refreshesEnd(simulator: Simulator): Promise<void> {
  do await sleep(REFRESH_LEAVES_MS);
  while (simulator.requests('itunes').some(({ isOpen }) => isOpen));
}

function mostInAMinute(times: number[]): number {
  let first = 0;
  return times.reduce((most, time, index) => {
    while ((times[first] ?? time) <= time - MINUTE_MS) first++;
    return Math.max(most, index - first + 1);
  }, 0);
}

/** One page at a time, evenly spread over the span, so caches expire as they would and no two visitors share a batch. */
async function replay(simulator: Simulator, visits: Page[][], days: number): Promise<Outcome> {
  const stack = await openMusicStack(simulator, NO_BUDGETS);
  const pages = visits.flat();
  const callTimes: number[] = [];
  using clock = skippingClock();
  const startedAt = Date.now();
  let expired = 0;
  for (const [index, page] of pages.entries()) {
    clock.skip(Math.max(startedAt + (index * days * DAY_MS) / pages.length - Date.now(), 0));
    simulator.resetCalls();
    await view(page, stack.ask);
    const expiredBefore = expired;
    expired = await expiredEntriesServed(stack);
    if (expired > expiredBefore) await refreshesEnd(simulator);
    callTimes.push(...simulator.requests('itunes').map(({ at }) => at));
  }
  await stack.close();
  return { calls: callTimes.length, busiestMinute: mostInAMinute(callTimes) };
}

export async function reportReplay(visitCount: number, spansInDays: number[]): Promise<void> {
  const simulator = await startSimulator({ generatedArtists: ARTISTS });
  const visits = drawVisits(simulator.data, visitCount);
  const views = visits.flat().length;
  const visited = new Set(visits.map(([search]) => search?.variables?.name)).size;
  console.log(
    `\n${figure(visitCount)} visits (${figure(views)} page views) to ${figure(visited)} of ${figure(ARTISTS)} artists, from cold caches.\n`,
  );

  const baseline = await baselineCalls(simulator, visits);
  const lines: (string | number)[][] = [['baseline', baseline, views / baseline, 1, '']];
  for (const days of spansInDays) {
    const { calls, busiestMinute } = await replay(simulator, visits, days);
    lines.push([
      `over ${days} simulated ${days === 1 ? 'day' : 'days'}`,
      calls,
      views / calls,
      baseline / calls,
      busiestMinute,
    ]);
  }
  console.log(
    table(['Replay', 'iTunes calls', 'Page views a call', 'Times the baseline', 'Calls in the busiest minute'], lines),
  );
  await simulator.close();
}
