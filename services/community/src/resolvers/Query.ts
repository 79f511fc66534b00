import { valid } from '../domain/input.ts';
import { findNode } from '../domain/nodes.ts';
import { readFeed } from '../domain/paging.ts';
import { visiblePlaylist } from '../domain/permissions.ts';
import { search } from '../domain/search.ts';
import type { QueryResolvers } from '../generated/resolvers.ts';
import { NEWEST } from '../store/lookups.ts';

export const Query: QueryResolvers = {
  node: (_root, { id }, context) => findNode(id, context),
  me: (_root, _arguments, { viewer }) => viewer.personIfSignedIn(),
  currentUser: (_root, _arguments, { viewer }) => viewer.personIfSignedIn(),
  person: (_root, { id }, { reads }, info) => reads.person(id, info),
  async users(_root, { limit }, { viewer, store }) {
    await viewer.admin();
    return store.people.newest(limit);
  },
  signInLinksAreMailed: (_root, _arguments, { accounts }) => accounts.linksAreMailed,
  signInIssuer: (_root, _arguments, { issuer }) => issuer.host,
  pins: (_root, { limit }, { reads }, info) => reads.pins({ limit, before: NEWEST }, info),
  pinFeed: (_root, paging, { reads }, info) => readFeed('pins', paging, (page) => reads.pins(page, info)),
  pin: (_root, { id }, { reads }, info) => reads.pin(id, info),
  pinById: (_root, { id }, { reads }, info) => reads.pin(id, info),
  playlist: (_root, { id }, context) => visiblePlaylist(id, context),
  mostPlayedSongs: (_root, { limit }, { reads }, info) => reads.mostPlayed({ limit }, info),
  search: (_root, { text, limit }, context) =>
    search(text == null ? undefined : valid.title('text', text), limit, context),
};
