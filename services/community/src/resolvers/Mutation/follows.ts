import { invalidateCacheTags } from '@backline/service';
import { cacheTag } from '../../domain/cache-tags.ts';
import { valid } from '../../domain/input.ts';
import type { MutationResolvers } from '../../generated/resolvers.ts';

export const followMutations: MutationResolvers = {
  async setFollow(_root, { artistId, follow }, { store, viewer, catalog }) {
    const person = await viewer.writer('follows');
    const id = valid.artistId(artistId);
    if (follow === 'ADD') await catalog.requireArtist(id);
    if (await store.follows.set(person, id, follow === 'ADD')) invalidateCacheTags(cacheTag.followers(id));
    return { id };
  },
};
