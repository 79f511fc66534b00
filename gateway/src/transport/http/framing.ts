import type { GraphQLFormattedError } from 'graphql';
import { MULTIPART_SUBSCRIPTION_TYPE } from './negotiation.ts';

/** For every stream. nginx would otherwise hold its parts back. */
export const STREAM_HEADERS = ['cache-control', 'no-store, no-transform', 'x-accel-buffering', 'no'];

export const MULTIPART_OPENING = '\r\n--graphql';
export const MULTIPART_CLOSING = '--\r\n';

/**
 * A client reads a part only once the next boundary has come, so that goes with the part. Older versions of Apollo iOS
 * reject a type that names a charset.
 */
export function multipartPart(json: string): string {
  return `\r\ncontent-type: application/json\r\n\r\n${json}${MULTIPART_OPENING}`;
}

/** How one operation's results are written into an HTTP response. */
export interface Framing {
  contentType: string;
  opening: string;
  heartbeat: string;
  result(json: string): string;
  /** There are no more results. */
  completion: string;
  /** The gateway is stopping, and the client should subscribe again. */
  interruption: string;
}

const STOPPING: GraphQLFormattedError = {
  message: 'The gateway is stopping. Subscribe again.',
  extensions: { code: 'OVERLOADED', retryAfterSeconds: 1 },
};

export const FRAMINGS = {
  /** The "distinct connections" mode of GraphQL over SSE. Its clients open again a stream that ends without `complete`. */
  sse: {
    contentType: 'text/event-stream; charset=utf-8',
    opening: '',
    heartbeat: ':\n\n',
    result: (json) => `event: next\ndata: ${json}\n\n`,
    completion: 'event: complete\ndata:\n\n',
    interruption: '',
  },
  /** Apollo's multipart protocol for subscriptions. Errors beside the payload end the subscription. */
  multipart: {
    contentType: MULTIPART_SUBSCRIPTION_TYPE,
    opening: MULTIPART_OPENING,
    heartbeat: multipartPart('{}'),
    result: (json) => multipartPart(`{"payload":${json}}`),
    completion: MULTIPART_CLOSING,
    interruption: multipartPart(JSON.stringify({ payload: null, errors: [STOPPING] })) + MULTIPART_CLOSING,
  },
} satisfies Record<string, Framing>;
