import { found } from '../../domain/errors.ts';
import { valid } from '../../domain/input.ts';
import { requireOwnerOrAdmin } from '../../domain/permissions.ts';
import type { MutationResolvers } from '../../generated/resolvers.ts';

/** A removal never asks the catalog, so it works for a song that has left the store. */
export const songMutations: MutationResolvers = {
  async setLike(_root, { songId, like }, { store, viewer, catalog }) {
    const key = { personId: (await viewer.person()).id, songId: valid.songId(songId) };
    if (like === 'ADD') {
      await catalog.requireSong(songId);
      await store.likes.add(key);
    } else {
      await store.likes.remove(key);
    }
    return { id: songId };
  },
  async addComment(_root, { songId, comment }, { store, viewer, catalog }) {
    const person = await viewer.person();
    const text = valid.prose('text', comment.text);
    await catalog.requireSong(valid.songId(songId));
    await store.comments.add({ personId: person.id, songId, text });
    return { id: songId };
  },
  async deleteComment(_root, { id }, { store, loaders, viewer }) {
    requireOwnerOrAdmin(await viewer.person(), found(await loaders.comment.load(id), 'comment').personId);
    await store.comments.delete(id);
    return id;
  },
  async addTag(_root, { songId, value }, { store, viewer, catalog }) {
    const person = await viewer.person();
    const tag = valid.tag('value', value);
    await catalog.requireSong(valid.songId(songId));
    await store.tags.add(songId, tag, person);
    return { id: songId };
  },
  async removeTag(_root, { songId, value }, { store, viewer }) {
    const person = await viewer.person();
    await store.tags.remove(valid.songId(songId), valid.tag('value', value), person);
    return { id: songId };
  },
  async recordListen(_root, { songId }, { store, viewer, catalog }) {
    await catalog.requireSong(valid.songId(songId));
    await store.songs.recordListen(songId, (await viewer.idIfKnown()) ?? viewer.client);
    return { id: songId };
  },
  async setDescription(_root, { songId, description }, { store, viewer, catalog }) {
    const admin = await viewer.admin();
    if (description == null) {
      await store.songs.removeDescription(valid.songId(songId));
    } else {
      const text = valid.prose('description', description);
      await catalog.requireSong(valid.songId(songId));
      await store.songs.describe({ songId, personId: admin.id, text });
    }
    return { id: songId };
  },
};
