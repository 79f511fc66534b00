import { found } from '../../domain/errors.ts';
import { valid } from '../../domain/input.ts';
import { requireOwnerOrAdmin } from '../../domain/permissions.ts';
import type { MutationResolvers } from '../../generated/resolvers.ts';

export const pinMutations: MutationResolvers = {
  async addPin(_root, { pin: { title, link, image, songId } }, { store, viewer, catalog }) {
    const pin = {
      personId: (await viewer.person()).id,
      title: valid.title('title', title),
      link: valid.link('link', link),
      image: valid.link('image', image),
      songId: songId == null ? null : valid.songId(songId),
    };
    if (pin.songId) await catalog.requireSong(pin.songId);
    return store.pins.add(pin);
  },
  async deletePin(_root, { id }, { store, loaders, viewer }) {
    requireOwnerOrAdmin(await viewer.person(), found(await loaders.pin.load(id), 'pin').personId);
    await store.pins.delete(id);
    return id;
  },
};
