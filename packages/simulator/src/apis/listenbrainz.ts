import type { Profiles } from '../data/profiles.ts';
import { type Api, json, NOT_FOUND, page } from '../http/api.ts';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** Its rows come in no promised order, so here the least alike is first. It has no rate limit. */
export function listenBrainz({ neighbours }: Profiles): Api {
  return {
    answer({ path, query: { artist_mbids: id = '', algorithm = '', count } }) {
      if (path !== '/similar-artists/json') return NOT_FOUND;
      if (!UUID.test(id) || !algorithm.startsWith('session_based_days_7500_') || count) return page('Bad Request', 400);
      const rows = (neighbours.get(id) ?? []).map((neighbour, rank) => ({
        artist_mbid: neighbour,
        name: null,
        comment: '',
        type: 'Group',
        gender: null,
        score: 5000 - rank * 100,
        reference_mbid: id,
      }));
      return json(rows.reverse());
    },
    refusals: { 500: () => json({}, 500) },
  };
}
