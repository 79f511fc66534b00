import type { Logger } from '@backline/service';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import type { Fetcher } from './fetch.ts';
import type { Freshness } from './freshness.ts';
import type { Data } from './json.ts';

export interface ExecutionContext {
  fetch: Fetcher;
  /** Once it is aborted, a query starts no more fetches. A mutation runs to its end. An `AbortSignal` fits. */
  signal?: { readonly aborted: boolean } | undefined;
  /** Whether to add `extensions.explain`. */
  wantsExplanation: boolean;
  requestId: string;
  logger: Logger;
}

/** The fields of one `@defer` at one place. `data` is null if a non-null one failed. */
export interface IncrementalItem {
  data: Data | null;
  path: readonly (string | number)[];
  label?: string;
  errors?: readonly GraphQLFormattedError[];
}

/** A part after the first, in the format `deferSpec=20220824`. */
export interface SubsequentResponse {
  incremental?: IncrementalItem[];
  hasNext: boolean;
  extensions?: Record<string, unknown>;
}

export interface SubsequentResult {
  response: SubsequentResponse;
  errorCodes: readonly string[];
}

export interface OperationResult {
  /** Ready for `JSON.stringify`, with any warnings in its `extensions`. Its HTTP status is 200. */
  response: FormattedExecutionResult & { hasNext?: true };
  errorCodes: readonly string[];
  /** The strictest among its fetches. A response with errors, an explanation or later parts is not cacheable. */
  freshness: Freshness;
  /** Those of all its fetches. */
  cacheTags: readonly string[];
  setCookies: readonly string[];
  /** Set when `response.hasNext` is. It ends with a part whose `hasNext` is false, or early if the signal aborts. */
  subsequent?: AsyncIterable<SubsequentResult> | undefined;
}
