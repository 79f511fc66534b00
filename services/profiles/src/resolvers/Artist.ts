import { requestLanguage } from '@backline/service';
import { fromParent } from '@backline/service/subgraph';
import { editionsFor } from '../domain/editions.ts';
import { servedWidth } from '../domain/widths.ts';
import type { ArtistResolvers } from '../generated/resolvers.ts';

export const Artist: ArtistResolvers = {
  ...fromParent('id'),
  biography: ({ id }, _arguments, { loaders }) =>
    loaders.biography.load({ id, editions: editionsFor(requestLanguage()) }),
  picture: ({ id }, { width }, { loaders }) => loaders.picture.load({ id, width: servedWidth(width) }),
  website: async ({ id }, _arguments, { loaders }) => (await loaders.item.load(id))?.website ?? null,
  musicBrainzId: async ({ id }, _arguments, { loaders }) => (await loaders.item.load(id))?.musicBrainzId ?? null,
  relatedArtistIds: ({ id }, _arguments, { loaders }) => loaders.relatedIds.load(id),
};
