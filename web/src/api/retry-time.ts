import { toProblem } from './outcome.ts';
import type { Report } from './reports.ts';
import { sourceOf } from './sources.ts';

const FIRST_WAIT_SECONDS = 5;
const LONGEST_WAIT_SECONDS = 60;
const MOST_REFRESHES = 6;

/** When to ask again after this response, if that can help: when the server said to, or else with growing waits. */
export function retryTime({ errors, warnings, receivedAt, streak }: Report): number | undefined {
  const backoff = Math.min(FIRST_WAIT_SECONDS * 2 ** (streak - 1), LONGEST_WAIT_SECONDS);
  const waits = errors
    .map(toProblem)
    .filter(({ kind }) => kind === 'retry-later')
    .map(({ retryAfterSeconds }) => Math.max(1, retryAfterSeconds ?? backoff));
  // A long list of followed artists is answered with the concerts at hand, while the server loads the rest.
  const isFillingIn = streak <= MOST_REFRESHES && warnings.some((warning) => sourceOf(warning).topic === 'concerts');
  if (isFillingIn) waits.push(backoff);
  return waits.length > 0 ? receivedAt + Math.min(...waits) * 1000 : undefined;
}
