import { AsyncLocalStorage } from 'node:async_hooks';
import type { GraphQLResolveInfo } from 'graphql';
import type { ErrorCode } from './errors.ts';
import { HEADER, type Headers, headerValue } from './headers.ts';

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
  /** The fraction of a budget that this client may spend, if it has one of its own. */
  readonly clientShare?: number | undefined;
  readonly warnings: Warning[];
  /** Present only when the request asked for an explanation. */
  readonly upstreamCalls?: UpstreamCall[] | undefined;
  /** How long the response may be cached: the least that the SDL's hints and `limitMaxAge` have allowed. */
  maxAgeSeconds?: number;
  isPrivate?: boolean;
  cacheTags?: Set<string>;
  invalidatedTags?: Set<string>;
  /** The request headers that the response depends on, in lower case. */
  vary?: Set<string>;
  /** What holds for one of `_entities` alone, by its index. */
  readonly entities?: Map<number, RequestScope> | undefined;
}

/** How long a response may be cached when it carries a warning, an expired entry or a miss. */
export const BRIEF_MAX_AGE_SECONDS = 5;

const NAME_LISTS = ['cacheTags', 'invalidatedTags', 'vary'] as const;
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
  // It may be this client's own share that ran out, and then another would get a whole answer.
  limitMaxAge(code === 'UPSTREAM_RATE_LIMITED' ? 0 : BRIEF_MAX_AGE_SECONDS);
}

function addTo(list: (typeof NAME_LISTS)[number], names: Iterable<string>): void {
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

/** The current request with nothing noted yet, for work whose notes belong to only a part of the response. */
export function blankScope(): RequestScope {
  const { requestId = 'background', headers, deadline, clientTag, clientShare, upstreamCalls } = currentScope() ?? {};
  return { requestId, headers, deadline, clientTag, clientShare, upstreamCalls, warnings: [] };
}

/** Adds to the current scope what was noted in another. */
export function adoptNotes(other: RequestScope): void {
  for (const warning of other.warnings) addWarning(warning);
  if (other.maxAgeSeconds !== undefined) limitMaxAge(other.maxAgeSeconds);
  for (const list of NAME_LISTS) if (other[list]) addTo(list, other[list]);
}

/**
 * The age, tags and warnings that `work` notes hold only for the entity that this field is under, so the gateway can
 * keep its neighbours. `work` may wait for a loader from `createLoader`, but for no other work that entities share.
 */
export function forEntity<Result>({ path }: Pick<GraphQLResolveInfo, 'path'>, work: () => Result): Result {
  const entities = currentScope()?.entities;
  let item = path;
  while (item.prev?.prev) item = item.prev;
  if (!entities || item.prev?.key !== '_entities' || typeof item.key !== 'number') return work();
  const scope = entities.get(item.key) ?? blankScope();
  entities.set(item.key, scope);
  return runInScope(scope, work);
}

/** For a call to another of our services, so that it spends this client's share and ends in this request's time. */
export function headersToPassOn(): Record<string, string> {
  const { requestId, clientTag, clientShare, deadline } = currentScope() ?? {};
  const values = {
    [HEADER.requestId]: requestId,
    [HEADER.clientTag]: clientTag,
    [HEADER.clientShare]: clientShare,
    [HEADER.timeout]: deadline && Math.max(Math.round(deadline - Date.now()), 1),
  };
  return Object.fromEntries(Object.entries(values).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])));
}
