import { headerValue } from '@backline/service';
import { expectJson, Fault, jsonOf, retryAfterMs, type UpstreamResponse } from '@backline/upstream';
import { z } from 'zod';

/** It allows five calls a second and no burst. The rest is room for calls that catch up with each other on the way. */
export const SPACING_MS = 250;

export type Collection = 'attractions' | 'events';

/** `faultstring` can hold our key, so it is only ever matched against. `errorcode` is safe to log. */
const refusal = z
  .object({
    fault: z.object({
      faultstring: z.string().catch(''),
      detail: z.object({ errorcode: z.string().regex(/^[\w.]{1,80}$/) }).catch({ errorcode: '' }),
    }),
  })
  .transform(({ fault }) => ({ text: fault.faultstring, code: fault.detail.errorcode }))
  .catch({ text: '', code: '' });

function untilQuotaResets({ headers }: UpstreamResponse): number | undefined {
  const wait = Number(headerValue(headers, 'rate-limit-reset')) - Date.now();
  return wait > 0 ? wait : undefined;
}

function faultFor(response: UpstreamResponse): Fault {
  const { text, code } = refusal.parse(jsonOf(response));
  const reason = `status ${response.status} ${code}`.trim();
  if (response.status === 401) return new Fault('not-configured', reason, { setting: 'TICKETMASTER_API_KEY' });
  if (code.endsWith('QuotaViolation')) {
    return new Fault('throttled', reason, { retryAfterMs: untilQuotaResets(response) ?? retryAfterMs(response) });
  }
  const isSpike = code.endsWith('SpikeArrestViolation') || text.startsWith('Spike arrest violation');
  return new Fault('throttled', reason, { retryAfterMs: retryAfterMs(response) ?? (isSpike ? SPACING_MS : undefined) });
}

interface Page {
  rows: unknown[];
  hasMore: boolean;
}

const paging = z
  .object({ number: z.number(), totalPages: z.number() })
  .transform(({ number, totalPages }) => number + 1 < totalPages)
  .catch(false);

function bodyOf(collection: Collection): z.ZodType<Page> {
  return z.union([
    z
      .object({ _embedded: z.object({ [collection]: z.array(z.unknown()) }), page: paging })
      .transform(({ _embedded, page }) => ({ rows: _embedded[collection] ?? [], hasMore: page })),
    // No match leaves `_embedded` out.
    z.object({ page: z.object({}), _embedded: z.never().optional() }).transform(() => ({ rows: [], hasMore: false })),
  ]);
}

const BODIES = { attractions: bodyOf('attractions'), events: bodyOf('events') };

export function pageOf(response: UpstreamResponse, collection: Collection): Page {
  if (response.status === 401 || response.status === 429) throw faultFor(response);
  return expectJson(response, BODIES[collection]);
}
