import {
  DAY,
  expectJson,
  Fault,
  HOUR,
  jsonOf,
  retryAfterMs,
  SECOND,
  Upstream,
  UpstreamError,
  type UpstreamResponse,
} from '@backline/upstream';
import { z } from 'zod';
import type { ProfilesRuntime } from '../config.ts';

export const API_PATH = '/w/api.php';
/** What every call for `readPages` asks. */
export const PAGES_QUERY = { action: 'query', format: 'json', formatversion: 2, redirects: 1 };
/** The most extracts that one call gives, and about as many whole items as it should. */
export const BATCH_SIZE = 20;
export const LIFETIMES = { freshMs: 7 * DAY, staleMs: 90 * DAY, missMs: 12 * HOUR };

const WIKIMEDIA = { name: 'wikimedia', label: 'Wikimedia' };
const NAMED_RATE = 200;
const ANONYMOUS_RATE = 10;

const noticesBody = z.object({
  error: z.object({ code: z.string() }).optional(),
  warnings: z.record(z.string(), z.unknown()).catch({}),
});
const PASSING_ERROR = /^(maxlag|readonly|internal_api_error|cirrussearch-(too-busy|backend))/;

/** Wikidata, Wikipedia and Commons count calls together. */
export function openWikimedia(runtime: ProfilesRuntime): Upstream {
  const { WIKIDATA_URL, WIKIPEDIA_URL, COMMONS_URL, WIKIMEDIA_RATE_PER_MINUTE, CONTACT } = runtime.settings;
  return new Upstream(runtime, {
    ...WIKIMEDIA,
    baseUrl: WIKIDATA_URL,
    otherBaseUrls: [WIKIPEDIA_URL, COMMONS_URL],
    ratePerMinute: WIKIMEDIA_RATE_PER_MINUTE ?? (CONTACT ? NAMED_RATE : ANONYMOUS_RATE),
    timeoutMs: 5 * SECOND,
    concurrency: 3,
    // An item comes with all of its claims, and a famous one is over 200 KB.
    maxReplyBytes: 16 * 1024 * 1024,
    isDurable: true,
  });
}

/** A search warns when it timed out or left out part of the question, and any module when it cut its answer short. */
function isPartial(warnings: Record<string, unknown>): boolean {
  return 'search' in warnings || /timed.out|partial|truncated/i.test(JSON.stringify(warnings));
}

/** The action API sends its errors with status 200, and only a warning with an answer that it did not finish. */
export function expectAnswer<Body>(response: UpstreamResponse, shape: z.ZodType<Body>): Body {
  const notices = response.status === 200 ? noticesBody.safeParse(jsonOf(response)).data : undefined;
  const code = notices?.error?.code;
  if (!code && notices && isPartial(notices.warnings)) throw new Fault('transient', 'it warned of a partial answer');
  if (code === undefined) return expectJson(response, shape);
  const kind = code === 'ratelimited' ? 'throttled' : PASSING_ERROR.test(code) ? 'transient' : 'rejected';
  throw new Fault(kind, `error ${code.slice(0, 60)}`, { retryAfterMs: retryAfterMs(response) });
}

const renames = z.array(z.object({ from: z.string(), to: z.string() })).catch([]);

const pagesBody = z.object({
  continue: z.unknown().optional(),
  query: z.object({ pages: z.array(z.unknown()), normalized: renames, redirects: renames }),
});

export interface Pages<Page> {
  /** Follows the API's changes of spelling, and its redirects. */
  find(title: string): Page | undefined;
  /** Whether it put off the details of some pages, so that their absence proves nothing. */
  isPartial: boolean;
}

export function readPages<Page extends { title: string }>(
  upstream: Upstream,
  response: UpstreamResponse,
  shape: z.ZodType<Page>,
): Pages<Page> {
  const { query, continue: more } = expectAnswer(response, pagesBody);
  const pages = upstream.validRows(query.pages, shape);
  const follow = (title: string, list: z.output<typeof renames>): string =>
    list.find(({ from }) => from === title)?.to ?? title;
  return {
    isPartial: more !== undefined,
    find(asked) {
      const wanted = follow(follow(asked, query.normalized), query.redirects);
      return pages.find(({ title }) => title === wanted);
    },
  };
}

/** For a key of a batch that the response left unanswered. It is not cached, and the next request asks again. */
export function unanswered(): Error {
  return new UpstreamError(WIKIMEDIA, new Fault('transient', 'the response left a page out'));
}
