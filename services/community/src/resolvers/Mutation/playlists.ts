import { numberBetween, searchText } from '@backline/service/subgraph';
import { valid } from '../../domain/input.ts';
import { entryToEdit, playlistToEdit } from '../../domain/permissions.ts';
import { drawSongIds } from '../../domain/random-songs.ts';
import type { MutationResolvers } from '../../generated/resolvers.ts';
import { LONGEST_PLAYLIST, requireRoom } from '../../store/playlists.ts';

export const playlistMutations: MutationResolvers = {
  createPlaylist: async (_root, { title, isPublic }, { store, viewer }) =>
    store.playlists.create(await viewer.writer('playlists'), { title: valid.title('title', title), isPublic }),
  async createRandomizedPlaylist(_root, { title, about, size }, context) {
    const owner = await context.viewer.writer('playlists');
    const playlist = { title: valid.title('title', title), isPublic: false };
    const draw = {
      personId: owner.id,
      about: about == null ? undefined : searchText('about', valid.title('about', about)),
      size: numberBetween('size', size, 1, LONGEST_PLAYLIST),
    };
    return context.store.playlists.create(owner, playlist, await drawSongIds(draw, context));
  },
  updatePlaylist: async (_root, { id, title, isPublic }, context) =>
    context.store.playlists.update(await playlistToEdit(id, context), {
      title: title == null ? undefined : valid.title('title', title),
      isPublic: isPublic ?? undefined,
    }),
  async addToPlaylist(_root, { playlistId, songId }, context) {
    await playlistToEdit(playlistId, context);
    await context.catalog.requireSong(valid.songId(songId));
    return context.store.playlists.addEntries(playlistId, [songId]);
  },
  async addSongsToPlaylist(_root, { playlistId, songIds }, context) {
    requireRoom(await playlistToEdit(playlistId, context), valid.songIds(songIds).length);
    await context.catalog.requireSongs(songIds);
    return context.store.playlists.addEntries(playlistId, songIds);
  },
  movePlaylistEntry: async (_root, { entryId, position }, context) =>
    context.store.playlists.moveEntry(await entryToEdit(entryId, context), position),
  removeFromPlaylist: async (_root, { entryId }, context) =>
    context.store.playlists.removeEntry(await entryToEdit(entryId, context)),
  async deletePlaylist(_root, { id }, context) {
    await playlistToEdit(id, context);
    await context.store.playlists.delete(id);
    return id;
  },
};
