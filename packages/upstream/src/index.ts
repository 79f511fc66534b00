/** @deprecated Import these from `@backline/music`. */
export { createCountryLookup, foldName, nameKey } from '@backline/music';
export type { Backlog } from './batch/backlog.ts';
export type { Cache, Lifetimes } from './cache/cache.ts';
export * from './durations.ts';
export { Fault, UpstreamError } from './faults.ts';
export * from './fields.ts';
export {
  expectJson,
  jsonOf,
  retryAfterMs,
  type UpstreamResponse,
  /** @deprecated Use `UpstreamResponse`. */
  type UpstreamResponse as Reply,
} from './http/response.ts';
export { encodeComponent } from './http/transport.ts';
export * from './loader.ts';
export type { UpstreamPolicy } from './policy.ts';
export type { Priority } from './priority.ts';
export { answerWithin, inBackground } from './schedule/background.ts';
export { withPriority } from './schedule/callers.ts';
export { type UpstreamRuntime, upstreamSettings } from './settings.ts';
export * from './upstream.ts';
