import { toProblem } from './outcome.ts';
import type { Report } from './reports.ts';

const FIRST_WAIT_SECONDS = 5;
const LONGEST_WAIT_SECONDS = 60;

/** When to ask again after this response, if that can help: when the server said to, or else with growing waits. */
export function retryTime({ errors, warnings, receivedAt, streak }: Report): number | undefined {
  const backoff = Math.min(FIRST_WAIT_SECONDS * 2 ** (streak - 1), LONGEST_WAIT_SECONDS);
  const passing = errors
    .map(toProblem)
    .filter(({ kind, code }) => kind === 'retry-later' || code === 'INTERNAL_SERVER_ERROR');
  const waits = [...passing, ...warnings].map(({ retryAfterSeconds }) => Math.max(1, retryAfterSeconds ?? backoff));
  return waits.length > 0 ? receivedAt + Math.min(...waits) * 1000 : undefined;
}
