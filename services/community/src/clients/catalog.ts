import { addWarning, currentScope, ERROR_CODES, HEADER, PublicError, type Runtime, toError } from '@backline/service';
import { z } from 'zod';

/** For a request that did not say how long it will wait. */
const DEFAULT_WAIT_MS = 12_000;

const SONG = 'query CommunitySong($id: ID!) { song(id: $id) { id } }';
const SONGS = 'query CommunitySongs($ids: [ID!]!) { songs: songsByIds(ids: $ids) { id } }';
const ARTIST = 'query CommunityArtist($id: ID!) { artist(id: $id) { id } }';
const SEARCH = 'query CommunitySearch($text: String!) { songs(name: $text, limit: 200) { id } }';

const item = z.object({ id: z.string() });
const code = z.enum(ERROR_CODES);
const upstreamCall = z.object({
  upstream: z.string(),
  target: z.string(),
  durationMs: z.number(),
  cached: z.boolean(),
});
const responseShape = z.object({
  data: z.object({ song: item.nullish(), artist: item.nullish(), songs: z.array(item.nullable()).nullish() }),
  errors: z.array(z.object({ message: z.string(), extensions: z.looseObject({ code }) })).default([]),
  extensions: z
    .object({
      warnings: z.array(z.object({ code, upstream: z.string() })).optional(),
      explain: z.object({ upstreamCalls: z.array(upstreamCall) }).optional(),
    })
    .default({}),
});

type CatalogResponse = z.output<typeof responseShape>;
type CatalogRuntime = Runtime<{ CATALOG_SUBGRAPH_URL: string }>;

function unknown(kind: string): PublicError {
  return new PublicError('NOT_FOUND', `The catalog has no ${kind} with this id.`);
}

/** The catalog subgraph, which says what songs and artists exist. It caches and batches, so this does neither. */
export class CatalogClient {
  readonly #runtime: CatalogRuntime;

  constructor(runtime: CatalogRuntime) {
    this.#runtime = runtime;
  }

  async requireSong(id: string): Promise<void> {
    if ((await this.#ask(SONG, { id })).song?.id !== id) throw unknown('song');
  }

  /** In one call, however many they are. */
  async requireSongs(ids: readonly string[]): Promise<void> {
    const { songs } = await this.#ask(SONGS, { ids: [...new Set(ids)] });
    const known = new Set(songs?.map((song) => song?.id));
    const missing = ids.find((id) => !known.has(id));
    if (missing !== undefined) throw new PublicError('NOT_FOUND', `There is no song with the id ${missing}.`);
  }

  async requireArtist(id: string): Promise<void> {
    if ((await this.#ask(ARTIST, { id })).artist?.id !== id) throw unknown('artist');
  }

  async searchSongIds(text: string): Promise<string[]> {
    return ((await this.#ask(SEARCH, { text })).songs ?? []).flatMap((song) => song?.id ?? []);
  }

  /** What the catalog says of its upstream, failures included, passes on to our own response. */
  async #ask(query: string, variables: Record<string, unknown>): Promise<CatalogResponse['data']> {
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

  async #post(body: string): Promise<CatalogResponse> {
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
        ...(scope?.clientTag && { [HEADER.clientTag]: scope.clientTag }),
        ...(scope?.upstreamCalls && { [HEADER.explain]: '1' }),
        ...tracing.headers(),
      },
      // A redirect would carry the secret to another host.
      redirect: 'error',
      signal: AbortSignal.timeout(waitMs),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`status ${response.status}`);
    return responseShape.parse(JSON.parse(text));
  }
}
