import { headerValue } from '@backline/service';
import { expectJson, Fault, jsonOf, type Reply, retryAfterMs } from '@backline/upstream';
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

function untilQuotaResets({ headers }: Reply): number | undefined {
  const wait = Number(headerValue(headers, 'rate-limit-reset')) - Date.now();
  return wait > 0 ? wait : undefined;
}

function faultFor(reply: Reply): Fault {
  const { text, code } = refusal.parse(jsonOf(reply));
  const reason = `status ${reply.status} ${code}`.trim();
  if (reply.status === 401) return new Fault('not-configured', reason, { setting: 'TICKETMASTER_API_KEY' });
  if (code.endsWith('QuotaViolation')) {
    return new Fault('throttled', reason, { retryAfterMs: untilQuotaResets(reply) ?? retryAfterMs(reply) });
  }
  const isSpike = code.endsWith('SpikeArrestViolation') || text.startsWith('Spike arrest violation');
  return new Fault('throttled', reason, { retryAfterMs: retryAfterMs(reply) ?? (isSpike ? SPACING_MS : undefined) });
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

export function pageOf(reply: Reply, collection: Collection): Page {
  if (reply.status === 401 || reply.status === 429) throw faultFor(reply);
  return expectJson(reply, BODIES[collection]);
}
