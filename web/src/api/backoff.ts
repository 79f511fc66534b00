const LONGEST_WAIT_MS = 10_000;

/** Doubles with each attempt, with jitter so that a restarted gateway is not met by every client at once. */
export function retryDelayMs(attempt: number): number {
  return Math.min(500 * 2 ** attempt, LONGEST_WAIT_MS) * (0.5 + Math.random() / 2);
}

export function retryWait(attempt: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, retryDelayMs(attempt)));
}
