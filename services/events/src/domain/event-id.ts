import { hash } from 'node:crypto';
import { foldName } from '@backline/music';
import { z } from 'zod';
import type { ArtistModel, Concert, EventKey, EventModel, Listing } from '../models.ts';

const CHECKSUM_LENGTH = 11;
const LONGEST_ID = 2000;

const TICKETMASTER = 'ticketmaster';

const contents: z.ZodType<EventKey> = z.union([
  z
    .tuple([z.string(), z.string().min(1), z.iso.date(), z.string().nullable()])
    .transform(([id, name, date, mark]) => ({ artist: { id, name }, date, mark })),
  z
    .tuple([z.literal(TICKETMASTER), z.string().regex(/^[^\s,]+$/)])
    .transform(([, ticketmasterId]) => ({ ticketmasterId })),
]);

/** The checksum needs no secret, so ids are the same on every server and outlive any change of keys. */
export function encodeEventId(key: EventKey): string {
  const json = JSON.stringify(
    'artist' in key ? [key.artist.id, key.artist.name, key.date, key.mark] : [TICKETMASTER, key.ticketmasterId],
  );
  return Buffer.from(json).toString('base64url') + hash('sha256', json, 'base64url').slice(0, CHECKSUM_LENGTH);
}

/** Null for anything that `encodeEventId` did not write. */
export function decodeEventId(eventId: string): EventKey | null {
  if (eventId.length > LONGEST_ID) return null;
  try {
    const json = Buffer.from(eventId.slice(0, -CHECKSUM_LENGTH), 'base64url').toString();
    const key = contents.parse(JSON.parse(json));
    return encodeEventId(key) === eventId ? key : null;
  } catch {
    return null;
  }
}

/** From the trait that providers are likeliest to agree on, to all of them together. */
function marksOf({ isOnline, venue, time }: Listing): string[] {
  const traits = [isOnline ? 'online' : foldName(venue?.city ?? ''), time ?? '', foldName(venue?.name ?? '')];
  return [...traits, traits.join()].map((trait, kind) => hash('sha256', `${kind} ${trait}`, 'base64url').slice(0, 8));
}

function marksOfConcert({ listings }: Concert): string[] {
  return listings.flatMap(marksOf);
}

/** The first mark that none of the day's other concerts has. Null if there are no others. */
function markOf(concert: Concert, day: Concert[]): string | null {
  if (day.length === 1) return null;
  const taken = new Set(day.filter((other) => other !== concert).flatMap(marksOfConcert));
  return marksOfConcert(concert).find((mark) => !taken.has(mark)) ?? String(day.indexOf(concert));
}

/** Gives each of one act's concerts on one day its key. */
export function identify(artist: ArtistModel | null, day: Concert[]): EventModel[] {
  return day.map((concert) => ({
    ...concert,
    artist,
    key: artist
      ? { artist, date: concert.date, mark: markOf(concert, day) }
      : { ticketmasterId: concert.listings[0]?.ticketmasterId ?? '' },
  }));
}

/** Such a concert had no mark while the other provider was down or had no key. */
function isAloneAtAProvider(event: EventModel, day: EventModel[]): boolean {
  return event.providers.some((provider) => day.filter(({ providers }) => providers.includes(provider)).length === 1);
}

/** The concert that a mark was given to, even if the day's other concerts have changed since. */
export function findMarked(day: EventModel[], mark: string | null): EventModel | undefined {
  if (mark === null) return day.find((event) => isAloneAtAProvider(event, day)) ?? day[0];
  return day.find((event) => markOf(event, day) === mark) ?? day.find((event) => marksOfConcert(event).includes(mark));
}
