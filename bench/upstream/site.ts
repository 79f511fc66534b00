import type { Environment } from '@backline/service';
import type { Simulator } from '@backline/simulator';
import type { Answer } from '../../e2e/support/ask.ts';
import { type MusicStack, openMusicStack } from '../../e2e/support/music-stack.ts';
import { seededRandom } from '../support/random.ts';
import { sleep } from './simulated-clock.ts';
import { makeVisit, type OpenPage, type Visit, visitors } from './visits.ts';
import { readWebPages } from './web-pages.ts';

export const MINUTE_MS = 60_000;

export interface Traffic {
  visits: number;
  /** Visits on which every page had its data at the first try. */
  flawless: number;
  pages: number;
  withData: number;
  warned: number;
  /** Searches that were answered with nothing by the artist that was meant. */
  missed: number;
  calls: number;
  busiestMinute: number;
  /** Calls that iTunes refused for being past its limit. */
  throttled: number;
}

function mostInAMinute(times: number[]): number {
  let first = 0;
  return times.reduce((most, time, index) => {
    while ((times[first] ?? time) <= time - MINUTE_MS) first++;
    return Math.max(most, index - first + 1);
  }, 0);
}

/** A running stack and its visitors, each of whom has an address of their own. */
export class Site {
  readonly #stack: MusicStack;
  readonly #simulator: Simulator;
  readonly #pages = readWebPages();
  readonly #nextVisit: () => Visit;
  readonly #random: () => number;
  #visits = 0;

  static async open(simulator: Simulator, settings: Environment, seed: number): Promise<Site> {
    // Reading the supergraph twice in each simulated second would take much of the run.
    const stack = await openMusicStack(simulator, { ...settings, SUPERGRAPH_POLL_MS: String(60 * MINUTE_MS) });
    return new Site(stack, simulator, seed);
  }

  private constructor(stack: MusicStack, simulator: Simulator, seed: number) {
    this.#stack = stack;
    this.#simulator = simulator;
    this.#nextVisit = visitors(simulator.data, seed);
    this.#random = seededRandom(-seed);
  }

  /** Visitors arrive at random moments, and overlap. It ends when the last has left and the budget has refilled. */
  async receive(visitsAMinute: number, visits: number, { skipsRepeats = false } = {}): Promise<Traffic> {
    const answered = skipsRepeats ? new Map<string, Answer>() : undefined;
    const arrivals = Array.from({ length: visits }, () => (this.#random() * visits * MINUTE_MS) / visitsAMinute);
    const startedAt = Date.now();
    const underWay = [];
    this.#simulator.resetCalls();
    for (const arrival of arrivals.sort((a, b) => a - b)) {
      await sleep(startedAt + arrival - Date.now());
      underWay.push(makeVisit(this.#nextVisit(), this.#browser(answered)));
    }
    const outcomes = await Promise.all(underWay);
    const calls = this.#simulator.requests('itunes');
    const count = this.#simulator.calls('itunes');
    await sleep(MINUTE_MS);
    return {
      visits,
      flawless: outcomes.filter(({ pages, withData }) => withData === pages).length,
      pages: outcomes.reduce((sum, { pages }) => sum + pages, 0),
      withData: outcomes.reduce((sum, { withData }) => sum + withData, 0),
      warned: outcomes.reduce((sum, { warned }) => sum + warned, 0),
      missed: outcomes.reduce((sum, { missed }) => sum + missed, 0),
      calls: count,
      busiestMinute: mostInAMinute(calls.map(({ at }) => at)),
      throttled: calls.filter(({ status }) => status === 403).length,
    };
  }

  close(): Promise<void> {
    return this.#stack.close();
  }

  /** A page that has been answered in full teaches the catalog nothing more, so warming up need not ask for it again. */
  #browser(answered: Map<string, Answer> | undefined): OpenPage {
    const ask = this.#stack.askAs(this.#visits++);
    return async (page, variables) => {
      const key = JSON.stringify(variables);
      const answer = answered?.get(key) ?? (await ask({ query: this.#pages[page], variables }));
      if (!answer.errors && !answer.extensions?.warnings) answered?.set(key, answer);
      return answer;
    };
  }
}
