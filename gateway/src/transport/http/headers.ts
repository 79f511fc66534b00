import type { IncomingHttpHeaders } from 'node:http';
import type { Origins } from '../../identity/origins.ts';

/** Names and values in turn, which is the form that Node writes fastest. */
export type HeaderList = string[];

const PREFLIGHT_SECONDS = '7200';

export function securityHeaders(isProduction: boolean): Record<string, string> {
  return {
    'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    'referrer-policy': 'no-referrer',
    ...(isProduction && { 'strict-transport-security': 'max-age=31536000' }),
  };
}

export function corsHeaders(origins: Origins, headers: IncomingHttpHeaders): HeaderList {
  if (headers.origin === undefined || !origins.isAllowed(headers)) return [];
  const isTrusted = origins.isTrusted(headers);
  return Object.entries({
    'access-control-allow-origin': isTrusted ? headers.origin : '*',
    'access-control-expose-headers': 'etag, ratelimit, ratelimit-policy, retry-after, x-request-id',
    ...(isTrusted && { 'access-control-allow-credentials': 'true' }),
  }).flat();
}

export function preflightHeaders(origins: Origins, headers: IncomingHttpHeaders): HeaderList {
  if (headers.origin === undefined || !origins.isAllowed(headers)) return [];
  return Object.entries({
    'access-control-allow-methods': 'GET, POST',
    'access-control-allow-headers': headers['access-control-request-headers'] ?? 'content-type',
    'access-control-max-age': PREFLIGHT_SECONDS,
  }).flat();
}
