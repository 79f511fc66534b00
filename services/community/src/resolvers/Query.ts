import { valid } from '../domain/input.ts';
import { readFeed } from '../domain/paging.ts';
import { visiblePlaylist } from '../domain/permissions.ts';
import { search } from '../domain/search.ts';
import type { QueryResolvers } from '../generated/resolvers.ts';
import { NEWEST } from '../store/lookups.ts';

export const Query: QueryResolvers = {
  me: (_root, _arguments, { viewer }) => viewer.personIfSignedIn(),
  currentUser: (_root, _arguments, { viewer }) => viewer.personIfSignedIn(),
  person: (_root, { id }, { loaders }) => loaders.person(id),
  async users(_root, { limit }, { viewer, store }) {
    await viewer.admin();
    return store.people.newest(limit);
  },
  signInLinksAreMailed: (_root, _arguments, { accounts }) => accounts.linksAreMailed,
  pins: (_root, { limit }, { loaders }) => loaders.pins({ limit, before: NEWEST }),
  pinFeed: (_root, paging, { loaders }) => readFeed('pins', paging, loaders.pins),
  pin: (_root, { id }, { loaders }) => loaders.pin(id),
  pinById: (_root, { id }, { loaders }) => loaders.pin(id),
  playlist: (_root, { id }, context) => visiblePlaylist(id, context),
  mostPlayedSongs: (_root, { limit }, { loaders }) => loaders.mostPlayed({ limit }),
  search: (_root, { text, limit }, context) =>
    search(text == null ? undefined : valid.title('text', text), limit, context),
};
