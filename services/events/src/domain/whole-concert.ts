import { addWarning } from '@backline/service';
import { answerWithin, SECOND, UpstreamError } from '@backline/upstream';
import type { EventModel, Provider } from '../models.ts';
import { scheduleOf } from './schedule.ts';

const PATIENCE_MS = 2 * SECOND;

/** A concert that a search by place found, with what the other provider adds to it on the artist's own list. */
export async function wholeConcert(other: Provider | undefined, event: EventModel): Promise<EventModel> {
  const { artist, listings, date } = event;
  if (!other || !artist) return event;
  const [result] = await answerWithin(PATIENCE_MS, [artist], () => other.listings(artist));
  if (result?.status !== 'fulfilled') {
    if (result && !(result.reason instanceof UpstreamError)) throw result.reason;
    addWarning(result?.reason ?? { code: 'UPSTREAM_RATE_LIMITED', upstream: other.name });
    return event;
  }
  const day = scheduleOf(artist, [...listings, ...result.value], date);
  return day.find((concert) => concert.listings.some((listing) => listing === listings[0])) ?? event;
}
