import { addWarning, currentScope, ERROR_CODES, HEADER, PublicError, toError } from '@backline/service';
import { z } from 'zod';
import type { CommunityRuntime } from '../config.ts';
import { found } from '../domain/errors.ts';

/** For a caller that did not say how long it will wait. */
const DEFAULT_WAIT_MS = 12_000;

const SONG = 'query CommunitySong($id: ID!) { song(id: $id) { id } }';
const SEARCH = 'query CommunitySearch($text: String!) { songs(name: $text, limit: 200) { id } }';

const song = z.object({ id: z.string() });
const code = z.enum(ERROR_CODES);
const upstreamCall = z.object({
  upstream: z.string(),
  target: z.string(),
  durationMs: z.number(),
  cached: z.boolean(),
});
const replyShape = z.object({
  data: z.object({ song: song.nullish(), songs: z.array(song).nullish() }),
  errors: z.array(z.object({ message: z.string(), extensions: z.looseObject({ code }) })).default([]),
  extensions: z
    .object({
      warnings: z.array(z.object({ code, upstream: z.string() })).optional(),
      explain: z.object({ upstreamCalls: z.array(upstreamCall) }).optional(),
    })
    .default({}),
});

type Reply = z.output<typeof replyShape>;

/** The catalog subgraph, which says what songs exist. It caches and batches, so this does neither. */
export class CatalogClient {
  readonly #runtime: CommunityRuntime;

  constructor(runtime: CommunityRuntime) {
    this.#runtime = runtime;
  }

  async requireSong(id: string): Promise<void> {
    found((await this.#ask(SONG, { id })).song, 'song');
  }

  async searchSongIds(text: string): Promise<string[]> {
    return ((await this.#ask(SEARCH, { text })).songs ?? []).map(({ id }) => id);
  }

  /** What the catalog says of its upstream, failures included, passes on to our own caller. */
  async #ask(query: string, variables: Record<string, string>): Promise<Reply['data']> {
    const { tracing, logger } = this.#runtime;
    const { data, errors, extensions } = await tracing
      .span('catalog', { kind: 'client' }, () => this.#post(JSON.stringify({ query, variables })))
      .catch((error: unknown) => {
        logger.warn({ reason: toError(toError(error).cause ?? error).message }, 'The catalog did not answer');
        throw new PublicError('SUBGRAPH_UNAVAILABLE', 'The catalog service is unavailable.', { service: 'catalog' });
      });
    extensions.warnings?.forEach(addWarning);
    currentScope()?.upstreamCalls?.push(...(extensions.explain?.upstreamCalls ?? []));
    const [failure] = errors;
    if (failure) throw new PublicError(failure.extensions.code, failure.message, failure.extensions);
    return data;
  }

  async #post(body: string): Promise<Reply> {
    const { settings, tracing } = this.#runtime;
    const scope = currentScope();
    const waitMs = scope?.deadline ? Math.max(Math.floor(scope.deadline - Date.now()), 1) : DEFAULT_WAIT_MS;
    const response = await fetch(settings.CATALOG_SUBGRAPH_URL, {
      method: 'POST',
      body,
      headers: {
        'content-type': 'application/json',
        [HEADER.timeout]: String(waitMs),
        ...(settings.SUBGRAPH_SECRET && { [HEADER.secret]: settings.SUBGRAPH_SECRET }),
        ...(scope && { [HEADER.requestId]: scope.requestId }),
        ...(scope?.upstreamCalls && { [HEADER.explain]: '1' }),
        ...tracing.headers(),
      },
      // A redirect would carry the secret to another host.
      redirect: 'error',
      signal: AbortSignal.timeout(waitMs),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`status ${response.status}`);
    return replyShape.parse(JSON.parse(text));
  }
}
