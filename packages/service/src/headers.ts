import { randomUUID } from 'node:crypto';

export type Headers = Readonly<Record<string, string | string[] | undefined>>;

/** The headers that Backline's processes send one another. */
export const HEADER = {
  secret: 'x-subgraph-secret',
  /** A JWT that the gateway signs for one subgraph. */
  token: 'backline-token',
  requestId: 'x-request-id',
  /** How many milliseconds the caller will wait. */
  timeout: 'x-timeout-ms',
  clientAddress: 'x-client-address',
  /** Tells one client from another, to share out an upstream's budget, and says nothing of who it is. */
  clientTag: 'x-client-tag',
  /** The fraction of each upstream's budget that the client may spend, where it is not the usual one. */
  clientShare: 'x-client-share',
  explain: 'backline-explain',
} as const;

export function headerValue(headers: Headers, name: string): string | undefined {
  const value = headers[name];
  return Array.isArray(value) ? value[0] : value;
}

/** The caller's request id if it is safe to log and pass on, else a new one. */
export function requestIdFrom(headers: Headers): string {
  const given = headerValue(headers, HEADER.requestId);
  return given !== undefined && /^[\w.:-]{1,128}$/.test(given) ? given : randomUUID();
}
