import { AsyncLocalStorage } from 'node:async_hooks';
import type { ErrorCode } from './errors.ts';
import { type Headers, headerValue } from './headers.ts';

export interface Warning {
  code: ErrorCode;
  upstream: string;
}

/** One line of `extensions.explain`: a call to an upstream, or a cache entry that spared one. */
export interface UpstreamCall {
  upstream: string;
  target: string;
  durationMs: number;
  cached: boolean;
}

/** What code far from the resolver may know about the request it serves, and add to its response. */
export interface RequestScope {
  readonly requestId: string;
  readonly headers?: Headers | undefined;
  /** When the caller stops waiting, in epoch milliseconds. */
  readonly deadline?: number | undefined;
  /** An opaque tag for the client, if the caller sent one. */
  readonly clientTag?: string | undefined;
  readonly warnings: Warning[];
  /** Present only when the request asked for an explanation. */
  readonly upstreamCalls?: UpstreamCall[] | undefined;
  /** A cap on how long the response may be cached, below what the SDL's hints allow. */
  maxAgeSeconds?: number;
  cacheTags?: Set<string>;
  invalidatedTags?: Set<string>;
  /** The request headers that the response depends on, in lower case. */
  vary?: Set<string>;
}

/** How long a response may be cached when it carries a warning, an expired entry or a miss. */
export const BRIEF_MAX_AGE_SECONDS = 5;

const storage = new AsyncLocalStorage<RequestScope>();

export function runInScope<Result>(scope: RequestScope, work: () => Result): Result {
  return storage.run(scope, work);
}

export function currentScope(): RequestScope | undefined {
  return storage.getStore();
}

export function limitMaxAge(seconds: number): void {
  const scope = currentScope();
  if (scope) scope.maxAgeSeconds = Math.min(scope.maxAgeSeconds ?? seconds, seconds);
}

/** Says in the response that a field has an answer although an upstream failed. */
export function addWarning({ code, upstream }: Warning): void {
  const warnings = currentScope()?.warnings;
  if (!warnings || warnings.some((known) => known.code === code && known.upstream === upstream)) return;
  warnings.push({ code, upstream });
  limitMaxAge(BRIEF_MAX_AGE_SECONDS);
}

function addTo(list: 'cacheTags' | 'invalidatedTags' | 'vary', names: readonly string[]): void {
  const scope = currentScope();
  if (!scope) return;
  scope[list] ??= new Set();
  for (const name of names) scope[list].add(name);
}

/**
 * A header of the current request, which the response then names in `Vary`, sent or not. Work that requests share, such
 * as a cache's load or a batch, runs in any one's scope: read the header before it, and make the value part of the key.
 */
export function requestHeader(name: string): string | undefined {
  const lowerCase = name.toLowerCase();
  addTo('vary', [lowerCase]);
  return headerValue(currentScope()?.headers ?? {}, lowerCase);
}

/** Names what the response was made from, so that a write can drop it from the gateway's caches. */
export function addCacheTags(...tags: string[]): void {
  addTo('cacheTags', tags);
}

/** Tells the gateway to drop the responses that carry one of these tags. `*` drops all of this subgraph's. */
export function invalidateCacheTags(...tags: string[]): void {
  addTo('invalidatedTags', tags);
}
