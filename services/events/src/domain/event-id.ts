import { hash } from 'node:crypto';
import { foldName } from '@backline/upstream';
import { z } from 'zod';
import type { ArtistModel, Concert, EventModel, Listing } from '../models.ts';

const CHECKSUM_LENGTH = 11;
const LONGEST_ID = 2000;

/**
 * Providers disagree on a concert's venue, town and time, but not on its artist and day. So those two are the id,
 * with a mark only when the artist plays twice in a day.
 */
export interface EventKey {
  artist: ArtistModel;
  date: string;
  mark: string | null;
}

const contents = z.tuple([z.string(), z.string().min(1), z.iso.date(), z.string().nullable()]);

/** The checksum needs no secret, so ids are the same on every server and outlive any change of keys. */
export function encodeEventId({ artist, date, mark }: EventKey): string {
  const json = JSON.stringify([artist.id, artist.name, date, mark]);
  return Buffer.from(json).toString('base64url') + hash('sha256', json, 'base64url').slice(0, CHECKSUM_LENGTH);
}

/** Null for anything that `encodeEventId` did not write. */
export function decodeEventId(eventId: string): EventKey | null {
  if (eventId.length > LONGEST_ID) return null;
  try {
    const json = Buffer.from(eventId.slice(0, -CHECKSUM_LENGTH), 'base64url').toString();
    const [id, name, date, mark] = contents.parse(JSON.parse(json));
    const key = { artist: { id, name }, date, mark };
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

/** Gives each of a day's concerts the first mark that none of the others has. */
export function identify(artist: ArtistModel, day: Concert[]): EventModel[] {
  return day.map((concert, position) => {
    if (day.length === 1) return { ...concert, artist, mark: null };
    const taken = new Set(day.filter((other) => other !== concert).flatMap(marksOfConcert));
    return { ...concert, artist, mark: marksOfConcert(concert).find((mark) => !taken.has(mark)) ?? String(position) };
  });
}

/** Such a concert had no mark while the other provider was down or had no key. */
function isAloneAtAProvider(event: EventModel, day: EventModel[]): boolean {
  return event.providers.some((provider) => day.filter(({ providers }) => providers.includes(provider)).length === 1);
}

/** The concert that a mark was given to, even if the day's other concerts have changed since. */
export function findMarked(day: EventModel[], mark: string | null): EventModel | undefined {
  if (mark === null) return day.find((event) => isAloneAtAProvider(event, day)) ?? day[0];
  return day.find((event) => event.mark === mark) ?? day.find((event) => marksOfConcert(event).includes(mark));
}
