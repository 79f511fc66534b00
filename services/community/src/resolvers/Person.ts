import { fromParent } from '@backline/service/subgraph';
import type { GraphQLResolveInfo } from 'graphql';
import { MOST_FOLLOWS } from '../config.ts';
import type { Context } from '../context.ts';
import { order, readFeed, readPage } from '../domain/paging.ts';
import { requireOwner, requireOwnerOrAdmin, visiblePlaylistsOf } from '../domain/permissions.ts';
import type { AdminResolvers, PersonResolvers, UserResolvers } from '../generated/resolvers.ts';
import type { ArtistModel, PersonModel } from '../models.ts';
import { NEWEST } from '../store/lookups.ts';

export function personType({ isAdmin }: PersonModel): 'Admin' | 'User' {
  return isAdmin ? 'Admin' : 'User';
}

async function followedBy(personId: string, limit: number, { store, viewer }: Context): Promise<ArtistModel[]> {
  requireOwner(await viewer.person(), personId);
  return store.follows.ofPerson({ personId, limit, before: NEWEST });
}

/** `User` and `Admin` have the same fields. */
const personFields: Omit<UserResolvers, '__resolveReference'> = {
  ...fromParent('id', 'name', 'isArtist'),
  avatarURL: ({ avatarUrl }) => avatarUrl,
  async email({ id, email }, _arguments, { viewer }) {
    requireOwnerOrAdmin(await viewer.person(), id);
    return email;
  },
  async isSuspended({ id, isSuspended }, _arguments, { viewer }) {
    requireOwnerOrAdmin(await viewer.person(), id);
    return isSuspended;
  },
  pins: ({ id }, { limit }, { reads }, info) => reads.personPins({ personId: id, limit, before: NEWEST }, info),
  pinFeed: ({ id }, paging, { reads }, info) =>
    readFeed(`pins ${id}`, paging, (page) => reads.personPins({ personId: id, ...page }, info)),
  playlists: ({ id }, { limit }, context) => visiblePlaylistsOf(id, { limit, before: NEWEST }, context),
  playlistFeed: ({ id }, paging, context) =>
    readFeed(`playlists ${id}`, paging, (page) => visiblePlaylistsOf(id, page, context)),
  async commentFeed({ id }, paging, { store, viewer }) {
    requireOwner(await viewer.person(), id);
    return readFeed(`comments by ${id}`, paging, (page) => store.comments.ofPerson({ personId: id, ...page }));
  },
  async tagFeed({ id }, paging, { store, viewer }) {
    requireOwner(await viewer.person(), id);
    return readPage(`tags ${id}`, paging, order.bySongAndTag, ({ after, limit }) =>
      store.tags.ofPerson({ personId: id, ...after, limit }),
    );
  },
  async descriptionFeed({ id }, paging, { store, viewer }) {
    requireOwner(await viewer.person(), id);
    return readPage(`described ${id}`, paging, order.bySong, (page) =>
      store.songs.describedBy({ personId: id, ...page }),
    );
  },
  async likedSongs({ id }, paging, { store, viewer }) {
    requireOwner(await viewer.person(), id);
    return readFeed(`likes ${id}`, paging, (page) => store.likes.ofPerson({ personId: id, ...page }));
  },
  async followFeed({ id }, paging, { store, viewer }) {
    requireOwner(await viewer.person(), id);
    return readFeed(`follows ${id}`, paging, (page) => store.follows.ofPerson({ personId: id, ...page }));
  },
  followedArtists: ({ id }, { limit }, context) => followedBy(id, limit, context),
  followedArtistsForConcerts: ({ id }, _arguments, context) => followedBy(id, MOST_FOLLOWS, context),
  followedArtistIds: async ({ id }, _arguments, context) =>
    (await followedBy(id, MOST_FOLLOWS, context)).map((artist) => artist.id),
};

/** A copy, as federation writes the type that it asked for into the result. */
async function personByKey(
  { id }: { id: string },
  { reads }: Context,
  info: GraphQLResolveInfo,
): Promise<PersonModel | undefined> {
  const person = await reads.person(id, info);
  return person && { ...person };
}

export const Person: PersonResolvers = { __resolveReference: personByKey, __resolveType: personType };
export const User: UserResolvers = { __resolveReference: personByKey, ...personFields };
export const Admin: AdminResolvers = { __resolveReference: personByKey, ...personFields };
