import { valid } from '../domain/input.ts';
import { readFeed } from '../domain/paging.ts';
import { visiblePlaylist } from '../domain/permissions.ts';
import { search } from '../domain/search.ts';
import type { QueryResolvers } from '../generated/resolvers.ts';

export const Query: QueryResolvers = {
  me: (_root, _arguments, { viewer }) => viewer.personIfSignedIn(),
  currentUser: (_root, _arguments, { viewer }) => viewer.personIfSignedIn(),
  person: (_root, { id }, { loaders }) => loaders.person.load(id),
  async users(_root, { limit }, { viewer, store }) {
    await viewer.admin();
    return store.people.newest(limit);
  },
  pins: (_root, { limit }, { store }) => store.pins.newest({ limit }),
  pinFeed: (_root, paging, { store }) => readFeed('pins', paging, (page) => store.pins.newest(page)),
  pin: (_root, { id }, { loaders }) => loaders.pin.load(id),
  pinById: (_root, { id }, { loaders }) => loaders.pin.load(id),
  playlist: (_root, { id }, context) => visiblePlaylist(id, context),
  mostPlayedSongs: (_root, { limit }, { store }) => store.songs.mostPlayed(limit),
  search: (_root, { text, limit }, context) =>
    search(text == null ? undefined : valid.title('text', text), limit, context),
};
