import { valid } from '../domain/input.ts';
import type { SubscriptionResolvers } from '../generated/resolvers.ts';
import { topics } from '../store/live-events.ts';

const asItIs = <Event>(event: Event): Event => event;

/** Passes over the changes that the first count already included. */
function risingCounts(): (value: string) => number | undefined {
  let latest = -1;
  return (value) => {
    if (Number(value) <= latest) return undefined;
    latest = Number(value);
    return latest;
  };
}

export const Subscription: SubscriptionResolvers = {
  pinAdded: {
    subscribe: (_root, _arguments, { live, store }) => live.subscribe(topics.pins, (id) => store.pins.byId(id)),
    resolve: asItIs,
  },
  pinDeleted: {
    subscribe: (_root, _arguments, { live }) => live.subscribe(topics.deletedPins, asItIs<string>),
    resolve: asItIs,
  },
  commentDeleted: {
    subscribe: (_root, { songId }, { live, catalog }) =>
      live.subscribe(topics.deletedComments(valid.songId(songId)), asItIs<string>, () => catalog.requireSong(songId)),
    resolve: asItIs,
  },
  commentAdded: {
    subscribe: (_root, { songId }, { live, store, catalog }) =>
      live.subscribe(
        topics.comments(valid.songId(songId)),
        (id) => store.comments.byId(id),
        () => catalog.requireSong(songId),
      ),
    resolve: asItIs,
  },
  tagsChanged: {
    subscribe: (_root, { songId }, { live, catalog }) =>
      live.subscribe(
        topics.tags(valid.songId(songId)),
        () => ({ id: songId }),
        () => catalog.requireSong(songId),
      ),
    resolve: asItIs,
  },
  listens: {
    subscribe: (_root, { songId }, { live, store, catalog }) =>
      live.subscribe(topics.listens(valid.songId(songId)), risingCounts(), async (queue) => {
        const [listens] = await Promise.all([store.songs.listens({ songId }), catalog.requireSong(songId)]);
        queue.startWith(String(listens));
      }),
    resolve: asItIs,
  },
};
