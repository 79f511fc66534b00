import { invalidateCacheTags } from '@backline/service';
import { cacheTag } from '../../domain/cache-tags.ts';
import { valid } from '../../domain/input.ts';
import { newId } from '../../domain/new-ids.ts';
import { requireOwnerOrAdmin } from '../../domain/permissions.ts';
import type { MutationResolvers } from '../../generated/resolvers.ts';
import { found } from '../../store/errors.ts';

/** A removal never asks the catalog, so it works for a song that has left the store. */
export const songMutations: MutationResolvers = {
  async setLike(_root, { songId, like }, { store, viewer, catalog }) {
    const person = await viewer.writer('likes');
    const id = valid.songId(songId);
    if (like === 'ADD') await catalog.requireSong(id);
    if (await store.likes.set(person, id, like === 'ADD')) invalidateCacheTags(cacheTag.likes(id));
    return { id };
  },
  async addComment(_root, values, { store, viewer, catalog }, info) {
    const { songId, comment } = values;
    const author = await viewer.writer('comments');
    const text = valid.prose('text', comment.text);
    await catalog.requireSong(valid.songId(songId));
    await store.comments.add(author, { id: newId(author.id, values, info), songId, text });
    invalidateCacheTags(cacheTag.comments(songId));
    return { id: songId };
  },
  async deleteComment(_root, { id }, { store, viewer }) {
    const person = await viewer.writer('edits');
    const { personId, songId } = found(await store.comments.byId(id), 'comment');
    requireOwnerOrAdmin(person, personId);
    await store.comments.delete(id);
    invalidateCacheTags(cacheTag.comments(songId));
    return id;
  },
  async addTag(_root, { songId, value }, { store, viewer, catalog }) {
    const person = await viewer.writer('tags');
    const tag = valid.tag('value', value);
    await catalog.requireSong(valid.songId(songId));
    if (await store.tags.add(person, songId, tag)) invalidateCacheTags(cacheTag.tags(songId));
    return { id: songId };
  },
  async removeTag(_root, { songId, value }, { store, viewer }) {
    const person = await viewer.writer('edits');
    const isChanged = await store.tags.remove(person, valid.songId(songId), valid.tag('value', value));
    if (isChanged) invalidateCacheTags(cacheTag.tags(songId));
    return { id: songId };
  },
  async recordListen(_root, { songId }, { store, viewer, catalog }) {
    const listener = await viewer.listener();
    await catalog.requireSong(valid.songId(songId));
    const counted = await store.songs.recordListen(songId, listener);
    if (counted) invalidateCacheTags(cacheTag.listens(songId));
    if (counted?.isRankChanged) invalidateCacheTags(cacheTag.mostPlayed);
    return { id: songId };
  },
  async setDescription(_root, { songId, description }, { store, viewer, catalog }) {
    const admin = await viewer.moderator();
    if (description == null) {
      await store.songs.removeDescription(valid.songId(songId));
    } else {
      const text = valid.prose('description', description);
      await catalog.requireSong(valid.songId(songId));
      await store.songs.describe({ songId, personId: admin.id, text });
    }
    invalidateCacheTags(cacheTag.description(songId));
    return { id: songId };
  },
};
