import { fromParent } from '@backline/service/subgraph';
import { valid } from '../domain/input.ts';
import { readFeed } from '../domain/paging.ts';
import type { SongResolvers } from '../generated/resolvers.ts';

export const Song: SongResolvers = {
  __resolveReference: async ({ id }) => ({ id: valid.songId(String(id)) }),
  ...fromParent('id'),
  description: async ({ id }, _arguments, { loaders }) => (await loaders.description.load(id))?.text,
  async isLiked({ id }, _arguments, { loaders, viewer }) {
    const person = await viewer.personIfSignedIn();
    return person && loaders.isLiked.load({ personId: person.id, songId: id });
  },
  likes: async ({ id }, _arguments, { loaders }) => (await loaders.totals.load(id))?.likes ?? 0,
  listens: async ({ id }, _arguments, { loaders }) => (await loaders.totals.load(id))?.listens ?? 0,
  tags: ({ id }, { limit }, { loaders }) => loaders.songTags.load({ parentId: id, limit }),
  comments: ({ id }, { limit }, { loaders }) => loaders.songComments.load({ parentId: id, limit }),
  commentFeed: ({ id }, paging, { loaders }) =>
    readFeed(`comments ${id}`, paging, (page) => loaders.songComments.load({ parentId: id, ...page })),
};
