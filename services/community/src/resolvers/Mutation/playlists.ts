import { MAX_LIST_SIZE } from '@backline/service';
import { numberBetween, searchText } from '@backline/service/subgraph';
import { valid } from '../../domain/input.ts';
import { newId } from '../../domain/new-ids.ts';
import { entryToEdit, playlistToEdit, playlistToHide } from '../../domain/permissions.ts';
import { drawSongIds } from '../../domain/random-songs.ts';
import type { MutationResolvers } from '../../generated/resolvers.ts';

export const playlistMutations: MutationResolvers = {
  async createPlaylist(_root, values, { store, viewer }, info) {
    const owner = await viewer.writer('playlists');
    const title = valid.title('title', values.title);
    return store.playlists.create(owner, { id: newId(owner.id, values, info), title, isPublic: values.isPublic });
  },
  async createRandomizedPlaylist(_root, values, context, info) {
    const { title, about, size } = values;
    const owner = await context.viewer.writer('playlists');
    const playlist = { id: newId(owner.id, values, info), title: valid.title('title', title), isPublic: false };
    const draw = {
      personId: owner.id,
      about: about == null ? undefined : searchText('about', valid.title('about', about)),
      size: numberBetween('size', size, 1, MAX_LIST_SIZE),
    };
    return context.store.playlists.create(owner, playlist, await drawSongIds(draw, context));
  },
  async updatePlaylist(_root, { id, title, isPublic }, context) {
    const permitted = title == null && isPublic === false ? playlistToHide : playlistToEdit;
    return context.store.playlists.update(await permitted(id, context), {
      title: title == null ? undefined : valid.title('title', title),
      isPublic: isPublic ?? undefined,
    });
  },
  async addToPlaylist(_root, values, context, info) {
    const { playlistId, songId } = values;
    const { personId } = await playlistToEdit(playlistId, context);
    await context.catalog.requireSong(valid.songId(songId));
    return context.store.entries.add(playlistId, [{ id: newId(personId, values, info), songId }]);
  },
  async addSongsToPlaylist(_root, values, context, info) {
    const { playlistId, songIds } = values;
    const { personId } = await playlistToEdit(playlistId, context);
    await context.catalog.requireSongs(valid.songIds(songIds));
    const entries = songIds.map((songId, index) => ({ id: newId(personId, values, info, index), songId }));
    return context.store.entries.add(playlistId, entries);
  },
  movePlaylistEntry: async (_root, { entryId, position }, context) =>
    context.store.entries.move(await entryToEdit(entryId, context), position),
  removeFromPlaylist: async (_root, { entryId }, context) =>
    context.store.entries.remove(await entryToEdit(entryId, context)),
  async deletePlaylist(_root, { id }, context) {
    await playlistToEdit(id, context);
    await context.store.playlists.delete(id);
    return id;
  },
};
