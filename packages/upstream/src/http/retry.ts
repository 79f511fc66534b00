import { DelegateBackoff, handleWhen, retry } from 'cockatiel';
import { Fault } from '../faults.ts';

const FIRST_BACKOFF_MS = 100;
/** The longest `Retry-After` that a read waits out. */
const LONGEST_WAIT_MS = 1500;

/** Runs `attempt` again while that can help and the deadline, which the first attempt sets, leaves time. */
export function withRetries<Result>(
  retries: number,
  deadline: () => number,
  attempt: () => Promise<Result>,
): Promise<Result> {
  let lastFault: Fault | undefined;
  let failures = 0;
  let delayMs = 0;

  const canHelp = (error: unknown): boolean => {
    if (!(error instanceof Fault) || error === lastFault) return false;
    const { retryAfterMs, isOurGuess } = error.details;
    if (error.kind !== 'transient' && (error.kind !== 'throttled' || isOurGuess)) return false;
    lastFault = error;
    const backoffMs = FIRST_BACKOFF_MS * 2 ** failures++ * (0.5 + Math.random() / 2);
    delayMs = Math.max(backoffMs, retryAfterMs ?? 0);
    return delayMs <= LONGEST_WAIT_MS && Date.now() + delayMs < deadline();
  };

  return retry(handleWhen(canHelp), { maxAttempts: retries, backoff: new DelegateBackoff(() => delayMs) }).execute(() =>
    attempt().catch((error: unknown) => {
      // When a retry cannot be made, the cause worth reporting is the fault that called for it.
      const wasNotMade = error instanceof Fault && (error.kind === 'over-budget' || error.kind === 'skipped');
      throw wasNotMade ? (lastFault ?? error) : error;
    }),
  );
}
