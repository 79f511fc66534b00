import { numberBetween, searchText } from '@backline/service/subgraph';
import { found } from '../../domain/errors.ts';
import { valid } from '../../domain/input.ts';
import { ownPlaylist } from '../../domain/permissions.ts';
import { drawSongIds } from '../../domain/random-songs.ts';
import type { MutationResolvers } from '../../generated/resolvers.ts';
import { LONGEST_PLAYLIST } from '../../store/playlists.ts';

export const playlistMutations: MutationResolvers = {
  async createPlaylist(_root, { title, isPublic }, { store, viewer }) {
    const { id: personId } = await viewer.person();
    return store.playlists.create({ personId, title: valid.title('title', title), isPublic });
  },
  async createRandomizedPlaylist(_root, { title, about, size }, context) {
    const { id: personId } = await context.viewer.person();
    const playlist = { personId, title: valid.title('title', title), isPublic: false };
    const draw = {
      personId,
      about: about == null ? undefined : searchText('about', valid.title('about', about)),
      size: numberBetween('size', size, 1, LONGEST_PLAYLIST),
    };
    return context.store.playlists.create(playlist, await drawSongIds(draw, context));
  },
  updatePlaylist: async (_root, { id, title, isPublic }, context) =>
    context.store.playlists.update(await ownPlaylist(id, context), {
      title: title == null ? undefined : valid.title('title', title),
      isPublic: isPublic ?? undefined,
    }),
  async addToPlaylist(_root, { playlistId, songId }, context) {
    await ownPlaylist(playlistId, context);
    await context.catalog.requireSong(valid.songId(songId));
    return context.store.playlists.addEntry(playlistId, songId);
  },
  async removeFromPlaylist(_root, { entryId }, context) {
    await context.viewer.person();
    const entry = found(await context.loaders.entry.load(entryId), 'playlist entry');
    await ownPlaylist(entry.playlistId, context, 'playlist entry');
    return context.store.playlists.removeEntry(entry);
  },
  async deletePlaylist(_root, { id }, context) {
    await ownPlaylist(id, context);
    await context.store.playlists.delete(id);
    return id;
  },
};
