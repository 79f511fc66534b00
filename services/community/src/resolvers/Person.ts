import { fromParent } from '@backline/service/subgraph';
import type { Context } from '../context.ts';
import { readFeed } from '../domain/paging.ts';
import { requireOwner, requireOwnerOrAdmin } from '../domain/permissions.ts';
import type { AdminResolvers, UserResolvers } from '../generated/resolvers.ts';
import type { PersonModel } from '../models.ts';

export function personType({ isAdmin }: PersonModel): 'Admin' | 'User' {
  return isAdmin ? 'Admin' : 'User';
}

/** `User` and `Admin` have the same fields. */
const personFields: Omit<UserResolvers, '__resolveReference'> = {
  ...fromParent('id', 'name', 'isArtist'),
  avatarURL: ({ avatarUrl }) => avatarUrl,
  async email({ id, email }, _arguments, { viewer }) {
    requireOwnerOrAdmin(await viewer.person(), id);
    return email;
  },
  pins: ({ id }, { limit }, { loaders }) => loaders.personPins.load({ parentId: id, limit }),
  async playlists({ id }, { limit }, { loaders, viewer }) {
    const playlists = id === (await viewer.idIfKnown()) ? loaders.allPlaylists : loaders.publicPlaylists;
    return playlists.load({ parentId: id, limit });
  },
  async likedSongs({ id }, paging, { loaders, viewer }) {
    requireOwner(await viewer.person(), id);
    return readFeed(`likes ${id}`, paging, (page) => loaders.personLikes.load({ parentId: id, ...page }));
  },
};

/** A copy, as federation writes the type that it asked for into the result. */
async function personByKey({ id }: { id: string }, { loaders }: Context): Promise<PersonModel | undefined> {
  const person = await loaders.person.load(id);
  return person && { ...person };
}

export const User: UserResolvers = { __resolveReference: personByKey, ...personFields };
export const Admin: AdminResolvers = { __resolveReference: personByKey, ...personFields };
