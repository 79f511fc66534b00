import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { type Api, type ApiRequest, type ApiResponse, page, type Refusal, text } from './api.ts';

/** The faults that any HTTP API can have. */
export const FAULTS = [
  'refused',
  'reset',
  'no-answer',
  'drip',
  'cut-off',
  'html',
  'oversized',
  403,
  429,
  500,
  503,
] as const;

/** An `ApiResponse` is sent as it is, whatever was asked. */
export type Fault = (typeof FAULTS)[number] | Refusal | ApiResponse;

const DRIP_EVERY_MS = 50;
const PADDING = Buffer.alloc(256 * 1024, ' ');
const PADDINGS_IN_OVERSIZED_BODY = 128;

const USUAL_REFUSALS: Record<Refusal, ApiResponse> = {
  403: page('403 Forbidden', 403),
  429: page('429 Too Many Requests', 429),
  500: page('500 Internal Server Error', 500),
  503: page('503 Service Temporarily Unavailable', 503),
  html: page('We will be back shortly', 200),
  quota: { ...page('429 Too Many Requests', 429), headers: { 'retry-after': '3600' } },
  'stream-error': text('Unexpected error while streaming data: the read timed out'),
};

export function send(response: ServerResponse, { status, headers, body }: ApiResponse): void {
  response.writeHead(status, { ...headers, 'content-length': Buffer.byteLength(body) }).end(body);
}

/** Never silent for long and never done, so only a deadline on the whole read ends it. */
function drip(response: ServerResponse, { status, headers }: ApiResponse): void {
  response.writeHead(status, headers).write(' ');
  const timer = setInterval(() => response.write(' '), DRIP_EVERY_MS);
  response.on('close', () => clearInterval(timer));
}

function cutOff(response: ServerResponse, { status, headers, body }: ApiResponse): void {
  const bytes = Buffer.from(body);
  response.writeHead(status, { ...headers, 'content-length': bytes.length });
  response.write(bytes.subarray(0, Math.floor(bytes.length / 2)), () => response.destroy());
}

/** The true response after 32 MB of spaces, with no length declared: only counting bytes can refuse it. */
function oversize(response: ServerResponse, { status, headers, body }: ApiResponse): void {
  const chunks = [...Array<Buffer>(PADDINGS_IN_OVERSIZED_BODY).fill(PADDING), body];
  // A client is meant to hang up part of the way through.
  pipeline(chunks, response.writeHead(status, headers)).catch(() => {});
}

export function sendFault(fault: Fault, api: Api, request: ApiRequest, response: ServerResponse): void {
  if (typeof fault === 'object') send(response, fault);
  else if (fault === 'refused' || fault === 'reset') response.socket?.resetAndDestroy();
  else if (fault === 'drip') drip(response, api.answer(request));
  else if (fault === 'cut-off') cutOff(response, api.answer(request));
  else if (fault === 'oversized') oversize(response, api.answer(request));
  else if (fault !== 'no-answer') send(response, api.refusals?.[fault]?.(request) ?? USUAL_REFUSALS[fault]);
}
