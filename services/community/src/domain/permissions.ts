import type { PersonModel, PlaylistEntryModel, PlaylistModel } from '../models.ts';
import { found, notFound } from '../store/errors.ts';
import type { Store } from '../store/index.ts';
import { forbidden, type Viewer } from './viewer.ts';

interface Access {
  store: Store;
  viewer: Viewer;
}

export function requireOwner(viewer: PersonModel, ownerId: string): void {
  if (viewer.id !== ownerId) throw forbidden('the owner');
}

export function requireOwnerOrAdmin(viewer: PersonModel, ownerId: string): void {
  if (viewer.id !== ownerId && !viewer.isAdmin) throw forbidden('the owner or an admin');
}

/** To anyone but its owner, a private playlist does not exist. */
export async function visiblePlaylist(id: string, { store, viewer }: Access): Promise<PlaylistModel | undefined> {
  const [playlist, viewerId] = await Promise.all([store.playlists.byId(id), viewer.idIfKnown()]);
  return playlist?.isPublic || playlist?.personId === viewerId ? playlist : undefined;
}

/** `named` is what the client's id stood for, so that a hidden thing and a missing one are refused in the same words. */
function ownedBy(person: PersonModel, playlist: PlaylistModel | undefined, named: string): PlaylistModel {
  if (!playlist || (!playlist.isPublic && playlist.personId !== person.id)) throw notFound(named);
  requireOwner(person, playlist.personId);
  return playlist;
}

export async function playlistToEdit(id: string, { store, viewer }: Access): Promise<PlaylistModel> {
  return ownedBy(await viewer.writer('edits'), await store.playlists.byId(id), 'playlist');
}

export async function entryToEdit(id: string, { store, viewer }: Access): Promise<PlaylistEntryModel> {
  const person = await viewer.writer('edits');
  const entry = found(await store.playlists.entryById(id), 'playlist entry');
  ownedBy(person, await store.playlists.byId(entry.playlistId), 'playlist entry');
  return entry;
}
