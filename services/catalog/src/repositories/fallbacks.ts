import { addWarning, type Warning } from '@backline/service';
import { UpstreamError } from '@backline/upstream';

/** For an answer that leaves something out to spare the budget. */
export const OVER_BUDGET: Warning = { code: 'UPSTREAM_RATE_LIMITED', upstream: 'itunes' };

/** Any other error is a fault of ours, which no fallback may hide. */
export function upstreamFailure(thrown: unknown): UpstreamError {
  if (thrown instanceof UpstreamError) return thrown;
  throw thrown;
}

/** Returns what there is to show, with a warning if a call failed. With nothing to show, the failure is the answer. */
export function orFailure<Each>(items: Each[], answers: readonly { failure?: UpstreamError }[]): Each[] {
  for (const { failure } of answers) {
    if (failure && items.length === 0) throw failure;
    if (failure) addWarning(failure);
  }
  return items;
}

/** The better value if there is one. If iTunes fails, the fallback with a warning. */
export async function orWarning<Value>(fallback: Value, better: Promise<Value | null>): Promise<Value> {
  try {
    return (await better) ?? fallback;
  } catch (failure) {
    addWarning(upstreamFailure(failure));
    return fallback;
  }
}
