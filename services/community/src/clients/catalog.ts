import { PublicError, type Runtime } from '@backline/service';
import { z } from 'zod';
import type { ForeignNode } from '../models.ts';
import { SubgraphClient } from './subgraph.ts';

const SONG = 'query CommunitySong($id: ID!) { song(id: $id) { id } }';
const SONGS = 'query CommunitySongs($ids: [ID!]!) { songs: songsByIds(ids: $ids) { id } }';
const ARTIST = 'query CommunityArtist($id: ID!) { artist(id: $id) { id } }';
const SEARCH = 'query CommunitySearch($text: String!) { songs(name: $text, limit: 200) { id } }';
const ITEM = `query CommunityItem($id: ID!) {
  item: catalogItem(id: $id) {
    __typename ... on Artist { id } ... on Album { id } ... on Song { id } ... on Podcast { id }
  }
}`;

const key = z.object({ id: z.string() });
const answer = z.object({
  song: key.nullish(),
  artist: key.nullish(),
  songs: z.array(key.nullable()).nullish(),
  item: key.extend({ __typename: z.enum(['Artist', 'Album', 'Song', 'Podcast']) }).nullish(),
});

function unknown(kind: string): PublicError {
  return new PublicError('NOT_FOUND', `The catalog has no ${kind} with this id.`);
}

/** The catalog subgraph, which says what songs and artists exist. It caches and batches, so this does neither. */
export class CatalogClient {
  readonly #subgraph: SubgraphClient<z.output<typeof answer>>;

  constructor(runtime: Runtime<{ CATALOG_SUBGRAPH_URL: string }>) {
    this.#subgraph = new SubgraphClient(runtime, 'catalog', runtime.settings.CATALOG_SUBGRAPH_URL, answer);
  }

  async find(id: string): Promise<ForeignNode | undefined> {
    const { item } = await this.#subgraph.ask(ITEM, { id });
    return item?.id === id ? item : undefined;
  }

  async requireSong(id: string): Promise<void> {
    if ((await this.#subgraph.ask(SONG, { id })).song?.id !== id) throw unknown('song');
  }

  /** In one call, however many they are. */
  async requireSongs(ids: readonly string[]): Promise<void> {
    const { songs } = await this.#subgraph.ask(SONGS, { ids: [...new Set(ids)] });
    const known = new Set(songs?.map((song) => song?.id));
    const missing = ids.find((id) => !known.has(id));
    if (missing !== undefined) throw new PublicError('NOT_FOUND', `There is no song with the id ${missing}.`);
  }

  async requireArtist(id: string): Promise<void> {
    if ((await this.#subgraph.ask(ARTIST, { id })).artist?.id !== id) throw unknown('artist');
  }

  async searchSongIds(text: string): Promise<string[]> {
    return ((await this.#subgraph.ask(SEARCH, { text })).songs ?? []).flatMap((song) => song?.id ?? []);
  }
}
