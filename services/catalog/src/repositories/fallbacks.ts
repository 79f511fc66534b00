import { addWarning } from '@backline/service';
import { UpstreamError } from '@backline/upstream';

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
    if (!(failure instanceof UpstreamError)) throw failure;
    addWarning(failure);
    return fallback;
  }
}
