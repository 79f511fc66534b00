import type { Context } from '../context.ts';
import type { ArtistModel, Item, SongModel } from '../models.ts';
import { orWarning } from '../repositories/fallbacks.ts';

function isDefault({ storefront }: Item, { storefronts }: Context): boolean {
  return storefronts.get(storefront).country === storefronts.default;
}

/** As the default storefront has them. Other subgraphs require this, so it does not fail. */
export async function defaultArtist(artist: ArtistModel, context: Context): Promise<ArtistModel> {
  const key = { id: artist.id, children: [], storefront: context.storefronts.default };
  return isDefault(artist, context) ? artist : orWarning(artist, context.loaders.artist.load(key));
}

export async function defaultSong(song: SongModel, context: Context): Promise<SongModel> {
  const key = { id: song.id, storefront: context.storefronts.default };
  return isDefault(song, context) ? song : orWarning(song, context.loaders.song.load(key));
}
