import {
  addWarning,
  currentScope,
  ERROR_CODES,
  HEADER,
  headersToPassOn,
  PublicError,
  type Runtime,
  requestHeader,
  toError,
} from '@backline/service';
import { z } from 'zod';

/** For a request that did not say how long it will wait. */
const DEFAULT_WAIT_MS = 12_000;
const STOREFRONT = 'backline-storefront';

const code = z.enum(ERROR_CODES);
const upstreamCall = z.object({
  upstream: z.string(),
  target: z.string(),
  durationMs: z.number(),
  cached: z.boolean(),
});
const envelope = z.object({
  errors: z.array(z.object({ message: z.string(), extensions: z.looseObject({ code }) })).default([]),
  extensions: z
    .object({
      warnings: z.array(z.object({ code, upstream: z.string() })).optional(),
      explain: z.object({ upstreamCalls: z.array(upstreamCall) }).optional(),
    })
    .default({}),
});

type Response<Data> = z.output<typeof envelope> & { data: Data };

/** Asks another subgraph on behalf of the current request: within its deadline, its budget and its storefront. */
export class SubgraphClient<Data> {
  readonly #runtime: Runtime;
  readonly #name: string;
  readonly #url: string;
  readonly #shape: z.ZodType<Response<Data>>;

  constructor(runtime: Runtime, name: string, url: string, data: z.ZodType<Data>) {
    this.#runtime = runtime;
    this.#name = name;
    this.#url = url;
    this.#shape = envelope.extend({ data });
  }

  /** What it says of its upstream, failures included, passes on to our own response. */
  async ask(query: string, variables: Record<string, unknown>): Promise<Data> {
    const { tracing, logger } = this.#runtime;
    const service = this.#name;
    const { data, errors, extensions } = await tracing
      .span(service, { kind: 'client' }, () => this.#post(JSON.stringify({ query, variables })))
      .catch((error: unknown) => {
        logger.warn(
          { reason: toError(toError(error).cause ?? error).message },
          `The ${service} service did not answer`,
        );
        throw new PublicError('SUBGRAPH_UNAVAILABLE', `The ${service} service is unavailable.`, { service });
      });
    extensions.warnings?.forEach(addWarning);
    currentScope()?.upstreamCalls?.push(...(extensions.explain?.upstreamCalls ?? []));
    const [failure] = errors;
    if (failure) throw new PublicError(failure.extensions.code, failure.message, failure.extensions);
    return data;
  }

  async #post(body: string): Promise<Response<Data>> {
    const { settings, tracing } = this.#runtime;
    const scope = currentScope();
    const storefront = requestHeader(STOREFRONT);
    const waitMs = scope?.deadline ? Math.max(Math.floor(scope.deadline - Date.now()), 1) : DEFAULT_WAIT_MS;
    const response = await fetch(this.#url, {
      method: 'POST',
      body,
      headers: {
        'content-type': 'application/json',
        [HEADER.timeout]: String(waitMs),
        ...headersToPassOn(),
        ...(settings.SUBGRAPH_SECRET && { [HEADER.secret]: settings.SUBGRAPH_SECRET }),
        ...(storefront && { [STOREFRONT]: storefront }),
        ...(scope?.upstreamCalls && { [HEADER.explain]: '1' }),
        ...tracing.headers(),
      },
      // A redirect would carry the secret to another host.
      redirect: 'error',
      signal: AbortSignal.timeout(waitMs),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`status ${response.status}`);
    return this.#shape.parse(JSON.parse(text));
  }
}
