import { fromParent } from '@backline/service/subgraph';
import { artwork } from '../domain/artwork.ts';
import type { PodcastResolvers } from '../generated/resolvers.ts';

export const Podcast: PodcastResolvers = {
  __resolveReference: ({ id }, { loaders }) => loaders.podcast.load({ id }),
  ...fromParent('id', 'name', 'url', 'publisher', 'feedUrl'),
  artwork,
};
