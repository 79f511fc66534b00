import { HEADER, toError } from '@backline/service';
import { z } from 'zod';
import { type Answer, type Operation, valuesAt } from './answer.ts';
import type { Check, Verdict } from './check.ts';
import { checksFor } from './checks.ts';

interface Problem {
  code?: unknown;
  upstream?: unknown;
  message?: string;
}

const TIMEOUT_MS = 30_000;

const answerShape = z.union([
  z.looseObject({ data: z.object({}).loose() }),
  z.looseObject({ errors: z.array(z.unknown()) }),
]);

async function ask(url: string, operation: Operation): Promise<Answer> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'apollographql-client-name': 'smoke', [HEADER.explain]: '1' },
    body: JSON.stringify(operation),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const body = await response.json().catch(() => undefined);
  if (!answerShape.safeParse(body).success) throw new Error(`status ${response.status}, and not a GraphQL response`);
  return body as Answer;
}

function problemsIn({ errors = [], extensions }: Answer): Problem[] {
  return [...errors.map(({ message, extensions }) => ({ ...extensions, message })), ...(extensions?.warnings ?? [])];
}

function describe({ code, message = 'another provider or an expired entry stood in for it' }: Problem): string {
  return `${code}: ${message}`;
}

/** Only a gateway outside production explains itself. */
function cameFromCache({ extensions }: Answer, upstream: string): boolean {
  const data = { ...extensions };
  const calls = valuesAt({ data }, 'explain.fetches.upstreamCalls') as { upstream: string; cached: boolean }[];
  return 'explain' in data && !calls.some((call) => call.upstream === upstream && !call.cached);
}

function judge(check: Check, answer: Answer): Omit<Verdict, 'name'> {
  const problems = problemsIn(answer);
  const own = problems.find(({ upstream }) => upstream === check.upstream);
  if (own) return { state: 'FAILED', detail: describe(own) };

  const special = check.verdict?.(answer);
  if (special) return special;
  const evidence = check.evidence(answer);
  const [misfit] = evidence.flatMap((value) => check.shape.safeParse(value).error?.issues ?? []);
  if (misfit) return { state: 'FAILED', detail: `its shape has changed: ${misfit.path.join('.')}: ${misfit.message}` };
  if (evidence.length > 0) {
    const caveat = cameFromCache(answer, check.upstream) ? ' (from a cache)' : '';
    return { state: 'ok', detail: `answers in the expected shape${caveat}` };
  }

  // Another upstream's failure is reported on that upstream's line, and having no key is a choice.
  const ours = problems.find(({ code }) => !String(code).startsWith('UPSTREAM_'));
  if (ours) return { state: 'FAILED', detail: describe(ours) };
  if (problems[0]) return { state: 'unchecked', detail: describe(problems[0]) };
  if (check.mayLack) return { state: 'unchecked', detail: check.mayLack };
  return { state: 'FAILED', detail: 'it found nothing for a question that has an answer' };
}

function unreachable(url: string, thrown: unknown): Verdict {
  const error = toError(thrown);
  const reason = (error.cause as NodeJS.ErrnoException | undefined)?.code ?? error.message;
  return { name: 'gateway', state: 'FAILED', detail: `${url} does not answer (${reason})` };
}

/** One query at a time, which is gentle on the upstreams' limits. */
export async function runChecks(url: string, artists: string[] = []): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  const answers = new Map<string, Answer>();
  const askOnce = async (operation: Operation): Promise<Answer> => {
    const key = JSON.stringify(operation);
    const answer = answers.get(key) ?? (await ask(url, operation));
    answers.set(key, answer);
    return answer;
  };
  for (const check of checksFor(artists)) {
    try {
      const first = await askOnce(check.operation);
      const answer = check.followUp && !first.errors ? await askOnce(check.followUp(first)) : first;
      verdicts.push({ name: check.name, ...judge(check, answer) });
    } catch (error) {
      return [...verdicts, unreachable(url, error)];
    }
  }
  // An upstream can fail during another's check after passing its own. Sparing its budget, with a warning, is no failure.
  const isThrift = ({ code, message }: Problem): boolean => code === 'UPSTREAM_RATE_LIMITED' && message === undefined;
  const named = [...answers.values()].flatMap(problemsIn).filter((problem) => problem.upstream && !isThrift(problem));
  const unreported = named.find(
    ({ upstream }) => !verdicts.some(({ name, state }) => state === 'FAILED' && name.startsWith(String(upstream))),
  );
  return unreported
    ? [...verdicts, { name: String(unreported.upstream), state: 'FAILED', detail: describe(unreported) }]
    : verdicts;
}
