import type { PersonModel, PlaylistEntryModel, PlaylistModel } from '../models.ts';
import { found, notFound } from '../store/errors.ts';
import type { Store } from '../store/index.ts';
import type { Page } from '../store/lookups.ts';
import { forbidden, type Viewer } from './viewer.ts';

export interface Access {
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

export async function visiblePlaylistsOf(
  personId: string,
  page: Page,
  { store, viewer }: Access,
): Promise<PlaylistModel[]> {
  const { allOfPerson, publicOfPerson } = store.playlists;
  return (personId === (await viewer.idIfKnown()) ? allOfPerson : publicOfPerson)({ personId, ...page });
}

/** `named` is what the client's id stood for, so that a hidden thing and a missing one are refused in the same words. */
function knownTo(person: PersonModel, playlist: PlaylistModel | undefined, named: string): PlaylistModel {
  if (!playlist || (!playlist.isPublic && playlist.personId !== person.id)) throw notFound(named);
  return playlist;
}

function ownedBy(person: PersonModel, playlist: PlaylistModel | undefined, named: string): PlaylistModel {
  const known = knownTo(person, playlist, named);
  requireOwner(person, known.personId);
  return known;
}

/** For making a playlist private, which its owner may do even when suspended, and an admin to take it down. */
export async function playlistToHide(id: string, { store, viewer }: Access): Promise<PlaylistModel> {
  const person = await viewer.counted('edits');
  const playlist = knownTo(person, await store.playlists.byId(id), 'playlist');
  requireOwnerOrAdmin(person, playlist.personId);
  if (playlist.personId !== person.id) await viewer.moderator();
  return playlist;
}

export async function playlistToEdit(id: string, { store, viewer }: Access): Promise<PlaylistModel> {
  return ownedBy(await viewer.writer('edits'), await store.playlists.byId(id), 'playlist');
}

export async function entryToEdit(id: string, { store, viewer }: Access): Promise<PlaylistEntryModel> {
  const person = await viewer.writer('edits');
  const entry = found(await store.entries.byId(id), 'playlist entry');
  ownedBy(person, await store.playlists.byId(entry.playlistId), 'playlist entry');
  return entry;
}
