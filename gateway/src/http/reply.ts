import { hash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Refusal } from '../errors.ts';
import { type Freshness, toCacheControl, UNCACHEABLE } from '../freshness.ts';
import type { OperationSummary } from '../operations/operation.ts';
import type { HeaderList } from './headers.ts';

export const JSON_TYPE = 'application/json; charset=utf-8';

export interface Reply {
  status: number;
  headers: HeaderList;
  body: string;
  /** Set when `body` holds the reply's UTF-8 bytes, one to a character. */
  isEncoded?: boolean;
  freshness: Freshness;
  etag?: string | undefined;
  operation?: OperationSummary | undefined;
  errorCodes: readonly string[];
}

export function etagOf(body: string): string {
  return `"${hash('sha1', body, 'base64url')}"`;
}

/** Spares each later send the encoding. A buffer would too, but dead ones pile up outside the heap. */
export function encoded(reply: Reply): Reply {
  return { ...reply, body: Buffer.from(reply.body).toString('latin1'), isEncoded: true };
}

export function jsonReply(status: number, value: unknown): Reply {
  const headers = ['content-type', JSON_TYPE];
  return { status, headers, body: JSON.stringify(value), freshness: UNCACHEABLE, errorCodes: [] };
}

export function refusalReply(refusal: Refusal): Reply {
  const { code, retryAfterSeconds } = refusal.extensions;
  const reply = jsonReply(refusal.status, { errors: [refusal] });
  if (retryAfterSeconds) reply.headers.push('retry-after', String(retryAfterSeconds));
  return { ...reply, errorCodes: [code] };
}

/** A proxy that compresses the reply marks its tag as weak, and the client may hold several. */
function isAlreadyHeld(etag: string, ifNoneMatch: string | undefined): boolean {
  return ifNoneMatch !== undefined && (ifNoneMatch === '*' || ifNoneMatch.includes(etag));
}

export function send(request: IncomingMessage, response: ServerResponse, reply: Reply, common: HeaderList): void {
  const { status, body, etag, freshness } = reply;
  const headers = [...common, ...reply.headers, 'cache-control', toCacheControl(freshness)];
  if (etag) headers.push('etag', etag);
  if (etag && isAlreadyHeld(etag, request.headers['if-none-match'])) return void response.writeHead(304, headers).end();
  const encoding = reply.isEncoded ? 'latin1' : 'utf8';
  headers.push('content-length', String(Buffer.byteLength(body, encoding)));
  response.writeHead(status, headers).end(body, encoding);
}
