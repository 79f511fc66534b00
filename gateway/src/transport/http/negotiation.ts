import { LRUCache } from 'lru-cache';
import Negotiator from 'negotiator';
import { acceptedEncodings, type Encoding } from '../../core/encodings.ts';
import { JSON_TYPE } from '../../core/media-types.ts';

const JSON_TYPES = [JSON_TYPE, 'application/graphql-response+json; charset=utf-8'];
export const DEFER_TYPE = 'multipart/mixed;boundary="graphql";deferSpec=20220824';
export const MULTIPART_SUBSCRIPTION_TYPE = 'multipart/mixed;boundary="graphql";subscriptionSpec=1.0';

const MOST_REMEMBERED_HEADERS = 100;

/** What a client can read, by its `Accept` header. */
export interface Accepted {
  /** The type for a whole response. Undefined if the client takes only an event stream, or nothing that we send. */
  jsonType: string | undefined;
  canDefer: boolean;
  /** How it is sent a subscription. */
  stream: 'sse' | 'multipart' | undefined;
}

function negotiatorOf(accept: string): Negotiator {
  return new Negotiator({ headers: { accept } });
}

/** A stream is sent only to a client that names its type. A wildcard does not show that it can read one. */
function negotiate(accept: string): Accepted {
  const ranges = accept.split(',');
  const multipart = negotiatorOf(ranges.filter((range) => /^\s*multipart\/mixed/i.test(range)).join() || 'none/none');
  const listed = negotiatorOf(accept)
    .mediaTypes()
    .map((type) => type.toLowerCase());
  const takesEvents = listed.includes('text/event-stream');
  const takesParts = multipart.mediaType([MULTIPART_SUBSCRIPTION_TYPE]) !== undefined;
  const canDefer = multipart.mediaType([DEFER_TYPE]) !== undefined;

  const takesOnlyEvents = takesEvents && !listed.some((type) => type.endsWith('json'));
  const jsonType = negotiatorOf(accept).mediaType(JSON_TYPES) ?? (canDefer || takesParts ? JSON_TYPE : undefined);
  const prefersParts = takesParts && (!takesEvents || /subscriptionSpec/i.test(accept));
  return {
    jsonType: takesOnlyEvents ? undefined : jsonType,
    canDefer,
    stream: prefersParts ? 'multipart' : takesEvents ? 'sse' : undefined,
  };
}

/** Clients send the same few headers again and again. */
function remembered<Value extends {}>(read: (header: string) => Value): (header: string) => Value {
  const known = new LRUCache<string, Value>({ max: MOST_REMEMBERED_HEADERS });
  return (header) => {
    let value = known.get(header);
    if (value === undefined) {
      value = read(header);
      known.set(header, value);
    }
    return value;
  };
}

const acceptedBy = remembered(negotiate);
const encodingsOf = remembered(acceptedEncodings);

export function readAccept(accept: string | undefined): Accepted {
  return acceptedBy(accept || '*/*');
}

export function readAcceptEncoding(acceptEncoding: string | undefined): Encoding | undefined {
  return acceptEncoding ? encodingsOf(acceptEncoding)[0] : undefined;
}
