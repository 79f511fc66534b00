import type { Context } from '../context.ts';
import type { PersonModel, PlaylistModel } from '../models.ts';
import { forbidden, found, notFound } from './errors.ts';

export function requireOwner(viewer: PersonModel, ownerId: string): void {
  if (viewer.id !== ownerId) throw forbidden('the owner');
}

export function requireOwnerOrAdmin(viewer: PersonModel, ownerId: string): void {
  if (viewer.id !== ownerId && !viewer.isAdmin) throw forbidden('the owner or an admin');
}

/** To anyone but its owner, a private playlist does not exist. */
export async function visiblePlaylist(id: string, { loaders, viewer }: Context): Promise<PlaylistModel | undefined> {
  const playlist = await loaders.playlist.load(id);
  return playlist && (playlist.isPublic || playlist.personId === (await viewer.idIfKnown())) ? playlist : undefined;
}

/** `named` is what the client's id stood for, so that a hidden thing and a missing one are refused in the same words. */
export async function ownPlaylist(
  id: string,
  { loaders, viewer }: Context,
  named = 'playlist',
): Promise<PlaylistModel> {
  const person = await viewer.person();
  const playlist = found(await loaders.playlist.load(id), named);
  if (!playlist.isPublic && playlist.personId !== person.id) throw notFound(named);
  requireOwner(person, playlist.personId);
  return playlist;
}
