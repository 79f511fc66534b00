import { hash } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { Encoding } from '../../core/encodings.ts';
import type { Refusal } from '../../core/errors.ts';
import { type Freshness, toCacheControl, UNCACHEABLE } from '../../core/freshness.ts';
import { JSON_TYPE } from '../../core/media-types.ts';
import { compress, SMALLEST_COMPRESSED_BYTES } from './compression.ts';
import type { HeaderList } from './headers.ts';

/** A response that is not a stream, ready to send. */
export interface WholeResponse {
  status: number;
  headers: HeaderList;
  body: string;
  /** `latin1` when `body` holds bytes, one to a character. */
  bodyEncoding: 'utf8' | 'latin1';
  freshness: Freshness;
  etag: string | undefined;
}

export function jsonResponse(status: number, value: unknown, type: string = JSON_TYPE): WholeResponse {
  const body = JSON.stringify(value);
  return {
    status,
    headers: ['content-type', type],
    body,
    bodyEncoding: 'utf8',
    freshness: UNCACHEABLE,
    etag: undefined,
  };
}

export function refusalResponse({ errors, status, isWellFormed, allow }: Refusal, type = JSON_TYPE): WholeResponse {
  // GraphQL over HTTP: a client of plain JSON gets 200 for any well-formed request, even if its operation is refused.
  const response = jsonResponse(isWellFormed && type === JSON_TYPE ? 200 : status, { errors }, type);
  const retryAfterSeconds = errors[0]?.extensions?.retryAfterSeconds;
  if (retryAfterSeconds) response.headers.push('retry-after', String(retryAfterSeconds));
  if (allow) response.headers.push('allow', allow);
  return response;
}

export function etagOf(body: string): string {
  return `"${hash('sha1', body, 'base64url')}"`;
}

/** Spares each later send the encoding. A buffer would too, but dead ones pile up outside the heap. */
export function asBytes(response: WholeResponse): WholeResponse {
  if (response.bodyEncoding === 'latin1') return response;
  return { ...response, body: Buffer.from(response.body).toString('latin1'), bodyEncoding: 'latin1' };
}

export async function compressed(response: WholeResponse, encoding: Encoding): Promise<WholeResponse> {
  if (Buffer.byteLength(response.body) < SMALLEST_COMPRESSED_BYTES) return response;
  return {
    ...response,
    headers: [...response.headers, 'content-encoding', encoding],
    body: (await compress(Buffer.from(response.body), encoding)).toString('latin1'),
    bodyEncoding: 'latin1',
    // Other bytes are another representation, with a tag of its own.
    etag: response.etag && `${response.etag.slice(0, -1)}-${encoding}"`,
  };
}

/** A proxy that compresses the response marks its tag as weak, and the client may hold several. */
function isAlreadyHeld(etag: string, ifNoneMatch: string | undefined): boolean {
  return ifNoneMatch !== undefined && (ifNoneMatch === '*' || ifNoneMatch.includes(etag));
}

export function send(target: ServerResponse, response: WholeResponse, common: HeaderList): void {
  const { status, body, bodyEncoding, etag, freshness } = response;
  const headers = [...common, 'cache-control', toCacheControl(freshness)];
  if (etag) headers.push('etag', etag);
  if (etag && isAlreadyHeld(etag, target.req.headers['if-none-match']))
    return void target.writeHead(304, headers).end();
  headers.push(...response.headers, 'content-length', String(Buffer.byteLength(body, bodyEncoding)));
  target.writeHead(status, headers).end(body, bodyEncoding);
}
