import { client } from './client.ts';
import { type FeedSource, LARGEST_PAGE, type Source } from './connections.ts';
import { errorsOf, NOTHING_FOUND, type Problem, toProblem } from './outcome.ts';
import { retryTime } from './retry-time.ts';

export interface Reading {
  signal: AbortSignal;
  /** Called with each failure that is being waited out or that ends the reading, and with none when it has passed. */
  onProblem(problem: Problem | undefined): void;
  /** Takes a page whose items lack some of their fields. */
  isLenient?: boolean;
}

/** One value of a query, outside the cache. It waits out failures that pass, and rejects after any other. */
export async function readPatiently<Value>(
  { query, variables, pick }: Source<Value>,
  { signal, onProblem, isLenient }: Reading,
): Promise<Value> {
  for (let streak = 1; ; streak += 1) {
    signal.throwIfAborted();
    const { data, error } = await client.query({ query, variables, fetchPolicy: 'no-cache' });
    signal.throwIfAborted();
    const errors = errorsOf(error).filter(({ path }) => !(isLenient && path?.includes('edges')));
    const value = errors.length === 0 && pick(data);
    const problem = errors[0] ? toProblem(errors[0]) : NOTHING_FOUND;
    onProblem(value ? undefined : problem);
    if (value) return value;
    const wait = retryTime({ errors, warnings: [], receivedAt: 0, streak });
    if (wait === undefined) throw new Error(problem.message);
    await new Promise((resolve) => setTimeout(resolve, wait));
  }
}

/** Each page of a connection in turn, from `after` or from the top. */
export async function* readPages<Edge>(
  source: FeedSource<Edge>,
  reading: Reading,
  after: string | null = null,
): AsyncGenerator<readonly Edge[]> {
  const variables = { ...source.variables, first: LARGEST_PAGE, after };
  for (let hasMore = true; hasMore; ) {
    const { edges, pageInfo } = await readPatiently({ ...source, variables: { ...variables } }, reading);
    yield edges;
    hasMore = pageInfo.hasNextPage;
    variables.after = pageInfo.endCursor;
  }
}
