import type { IncomingHttpHeaders } from 'node:http';

export interface ApiRequest {
  /** As it was sent, not yet decoded. */
  path: string;
  query: Record<string, string | undefined>;
  headers: IncomingHttpHeaders;
}

export interface ApiResponse {
  status: number;
  body: string | Uint8Array;
  headers?: Record<string, string>;
}

/** The faults that each API has its own words for. */
export type Refusal = 403 | 429 | 500 | 503 | 'html' | 'quota' | 'stream-error';

/** One host of one upstream. */
export interface Api {
  answer(request: ApiRequest): ApiResponse;
  refusals?: Partial<Record<Refusal, (request: ApiRequest) => ApiResponse>>;
  /** Counts a call against the real API's limits, and gives the refusal if it is past one. */
  throttle?(request: ApiRequest, callsInFlight: number): ApiResponse | undefined;
}

export function json(body: unknown, status = 200, headers: Record<string, string> = {}): ApiResponse {
  return {
    status,
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json; charset=utf-8', ...headers },
  };
}

export function text(body: string, status = 200): ApiResponse {
  return { status, body, headers: { 'content-type': 'text/plain; charset=utf-8' } };
}

export function page(title: string, status: number): ApiResponse {
  const body = `<!DOCTYPE html>\n<html><head><title>${title}</title></head><body><h1>${title}</h1></body></html>\n`;
  return { status, body, headers: { 'content-type': 'text/html; charset=utf-8' } };
}

export const NOT_FOUND: ApiResponse = page('Not Found', 404);

/** Undefined when the percent-encoding is broken. */
export function decodeSegment(segment: string): string | undefined {
  try {
    return decodeURIComponent(segment);
  } catch {
    return undefined;
  }
}
