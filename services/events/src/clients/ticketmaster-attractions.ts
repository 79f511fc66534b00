import { field } from '@backline/upstream';
import { z } from 'zod';
import { type Category, isProductName } from '../domain/evidence.ts';
import type { Performer } from '../models.ts';
import { itunesLinks, listOf, optionalName } from './fields.ts';

const { optionalText, orNull, text } = field;

export const MUSIC_SEGMENT = 'KZFzniwnSyZfZ7v7nJ';

/** Names come in the row's own language, so ids count too. */
const FILM_SEGMENT = /^(?:KZFzniwnSyZfZ7v7nn|film)$/i;
const MISCELLANEOUS_SEGMENT = /^(?:KZFzniwnSyZfZ7v7n1|miscellaneous)$/i;
const NO_SEGMENT = /^(?:KZFzniwnSyZfZ7v7nl|undefined)$/i;
const PRODUCT_TYPE =
  /^(?:KZAyXgnZfZ7v7(?:nJ|nn|lk)|upsell|parking|merchandise.*|nonticket|donation|transportation|club access|special entry)$/i;

const level = orNull(z.object({ id: optionalText, name: optionalName })).transform((found) =>
  [found?.id, found?.name].filter((label) => typeof label === 'string'),
);
const classification = z.object({ segment: level, genre: level, subGenre: level, type: level, subType: level });

function categoryOf(all: z.output<typeof classification>[]): Category {
  const segments = all.flatMap(({ segment }) => (segment.some((label) => NO_SEGMENT.test(label)) ? [] : segment));
  const kinds = all.flatMap(({ type, subType }) => [...type, ...subType]);
  if (kinds.some((label) => PRODUCT_TYPE.test(label))) return 'product';
  if ([...kinds, ...all.flatMap(({ genre }) => genre)].some((label) => /festival/i.test(label))) return 'festival';
  if (segments.some((label) => label === MUSIC_SEGMENT || /^m[uú]si[ckq]/i.test(label))) return 'music';
  if (segments.some((label) => FILM_SEGMENT.test(label))) return 'film';
  if (segments.some((label) => MISCELLANEOUS_SEGMENT.test(label))) return 'miscellaneous';
  return segments.length === 0 ? 'unknown' : 'other';
}

/** Of an event or an attraction. */
export const classifications = listOf(classification).transform((all) => ({
  category: categoryOf(all),
  isTribute: all.some(({ subGenre, subType }) => /tribut/i.test([...subGenre, ...subType].join())),
}));

interface Attraction {
  performer: Performer;
  category: Category;
}

export const attractionRow: z.ZodType<Attraction> = z
  .object({
    id: optionalText,
    name: text.transform((name) => name.replace(/\s+/g, ' ')),
    aliases: listOf(optionalName),
    externalLinks: orNull(z.object({ itunes: itunesLinks })),
    upcomingEvents: orNull(z.object({ _total: z.number() })),
    classifications,
  })
  .transform(({ id, name, aliases, externalLinks, upcomingEvents, classifications: { category, isTribute } }) => ({
    category,
    performer: {
      id,
      name,
      aliases,
      links: externalLinks?.itunes ?? [],
      isTribute,
      isMusic: category === 'unknown' ? null : category === 'music',
      isIdle: upcomingEvents?._total === 0,
    },
  }));

/** A row of a search for attractions, which is of no use without its id. */
export const performerRow: z.ZodType<Performer> = attractionRow
  .transform(({ performer }) => performer)
  .refine(({ id }) => id !== null, { path: ['id'] });

/** Tells an event's performers from its other attractions: products, and the festival or the event itself. */
export function bill(attractions: Attraction[], title: string | null): { performers: Performer[]; extras: Category[] } {
  const names = attractions.map(({ performer }) => performer.name);
  const judged = attractions.map(({ performer, category }): Attraction => {
    const others = names.filter((name) => name !== performer.name);
    const isUnproven = category !== 'festival' && performer.links.length === 0;
    return {
      performer,
      category: isUnproven && isProductName(performer.name, others, category) ? 'product' : category,
    };
  });
  const hasMusic = judged.some(({ category }) => category === 'music');
  const isExtra = ({ performer, category }: Attraction): boolean =>
    category === 'product' ||
    category === 'festival' ||
    (category === 'miscellaneous' && hasMusic && performer.links.length === 0 && performer.name === title);
  return {
    performers: judged.filter((attraction) => !isExtra(attraction)).map(({ performer }) => performer),
    extras: judged.filter(isExtra).map(({ category }) => category),
  };
}
