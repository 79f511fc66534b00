import { invalidateCacheTags } from '@backline/service';
import { cacheTag } from '../../domain/cache-tags.ts';
import { valid } from '../../domain/input.ts';
import { newId } from '../../domain/new-ids.ts';
import { requireOwnerOrAdmin } from '../../domain/permissions.ts';
import type { MutationResolvers } from '../../generated/resolvers.ts';
import { found } from '../../store/errors.ts';

export const pinMutations: MutationResolvers = {
  async addPin(_root, values, { store, viewer, catalog }, info) {
    const { title, link, image, songId } = values.pin;
    const author = await viewer.writer('pins');
    const fields = {
      id: newId(author.id, values, info),
      title: valid.title('title', title),
      link: valid.link('link', link),
      image: valid.link('image', image),
      songId: songId == null ? null : valid.songId(songId),
    };
    if (fields.songId) await catalog.requireSong(fields.songId);
    const pin = await store.pins.add(author, fields);
    invalidateCacheTags(cacheTag.newestPins, cacheTag.pinsOf(author.id));
    return pin;
  },
  async deletePin(_root, { id }, { store, viewer }) {
    requireOwnerOrAdmin(await viewer.writer('edits'), found(await store.pins.byId(id), 'pin').personId);
    await store.pins.delete(id);
    invalidateCacheTags(cacheTag.pin(id));
    return id;
  },
};
