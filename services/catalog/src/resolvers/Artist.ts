import { fromParent } from '@backline/service/subgraph';
import type { Context } from '../context.ts';
import type { ArtistResolvers } from '../generated/resolvers.ts';
import type { ArtistModel } from '../models.ts';
import { type WorkKind, type WorksPaging, worksPage } from '../repositories/discography.ts';
import { relatedArtists } from '../repositories/ranked-ids.ts';
import { firstWorks } from '../repositories/relations.ts';
import { defaultArtist } from './default-names.ts';
import { artistsFor } from './look-ahead.ts';

function list<Wanted extends WorkKind>(kind: Wanted) {
  return async ({ id, storefront }: ArtistModel, { limit }: { limit: number }, { loaders }: Context) =>
    firstWorks(await loaders.works.load({ id, storefront, kind, order: 'STORE', need: limit }), kind, limit);
}

function feed<Wanted extends WorkKind>(kind: Wanted) {
  return ({ id, storefront }: ArtistModel, paging: WorksPaging, { loaders }: Context) =>
    worksPage({ id, kind }, paging, () =>
      loaders.works.load({ id, storefront, kind, order: paging.order, need: Infinity }),
    );
}

export const Artist: ArtistResolvers = {
  __resolveReference: async (reference, context, info) => {
    const artist = await artistsFor(context, info)(reference.id);
    return artist && 'relatedArtistIds' in reference
      ? { ...artist, relatedArtistIds: reference.relatedArtistIds }
      : artist;
  },
  ...fromParent('id', 'name', 'url', 'genre'),
  defaultName: async (artist, _arguments, context) => (await defaultArtist(artist, context)).name,
  defaultNameIfKnown: ({ id }, _arguments, { loaders }) => loaders.knownName.load(id),
  related: ({ relatedArtistIds }, { limit }, { storefronts }) =>
    relatedArtistIds && relatedArtists(storefronts.get().items, relatedArtistIds, limit),
  songs: list('SONG'),
  albums: list('ALBUM'),
  songFeed: feed('SONG'),
  albumFeed: feed('ALBUM'),
};
