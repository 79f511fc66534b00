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
    subscribe: (_root, _arguments, { live, loaders }) => live.subscribe(topics.pins, (id) => loaders.pin.load(id)),
    resolve: asItIs,
  },
  commentAdded: {
    subscribe: (_root, { songId }, { live, loaders, catalog }) =>
      live.subscribe(
        topics.comments(valid.songId(songId)),
        (id) => loaders.comment.load(id),
        () => catalog.requireSong(songId),
      ),
    resolve: asItIs,
  },
  listens: {
    subscribe: (_root, { songId }, { live, loaders, catalog }) =>
      live.subscribe(topics.listens(valid.songId(songId)), risingCounts(), async (queue) => {
        const [totals] = await Promise.all([loaders.totals.load(songId), catalog.requireSong(songId)]);
        queue.startWith(String(totals?.listens ?? 0));
      }),
    resolve: asItIs,
  },
};
