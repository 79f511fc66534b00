import { invalidateCacheTags } from '@backline/service';
import { cacheTag } from '../../domain/cache-tags.ts';
import { valid } from '../../domain/input.ts';
import type { MutationResolvers } from '../../generated/resolvers.ts';

export const followMutations: MutationResolvers = {
  async setFollow(_root, { artistId, follow }, { store: { follows }, viewer, catalog }) {
    const person = await viewer.writer('follows');
    const id = valid.artistId(artistId);
    if (follow === 'ADD') await catalog.requireArtist(id);
    const isChanged = await (follow === 'ADD' ? follows.add(person, id) : follows.remove(person, id));
    if (isChanged) invalidateCacheTags(cacheTag.followers(id));
    return { id };
  },
};
