import { field } from '@backline/upstream';
import { z } from 'zod';
import type { Item } from '../models.ts';

export const APPLE_ARTIST_ID = 'P2850';
export const MUSICBRAINZ_ID = 'P434';
const IMAGE = 'P18';
const WEBSITE = 'P856';
const END_TIME = 'P582';

export type IdProperty = typeof APPLE_ARTIST_ID | typeof MUSICBRAINZ_ID;

export interface LinkedItem {
  item: Item;
  ids: Record<IdProperty, string[]>;
}

const statement = z.object({
  rank: z.string().catch('normal'),
  mainsnak: z.object({ datavalue: z.object({ value: field.text }) }),
  qualifiers: z.record(z.string(), z.unknown()).catch({}),
});
type Statement = z.output<typeof statement>;

/** Without those that are deprecated or have no value, and with the preferred ones first. */
const statements = z
  .array(field.orNull(statement))
  .catch([])
  .transform((all) => [
    ...all.filter((each): each is Statement => each?.rank === 'preferred'),
    ...all.filter((each): each is Statement => each?.rank === 'normal'),
  ]);

const valuesOf = (list: Statement[]): string[] => list.map(({ mainsnak }) => mainsnak.datavalue.value);

function firstValid(list: Statement[], shape: z.ZodType<string | null>): string | null {
  return valuesOf(list).find((value) => shape.safeParse(value).data) ?? null;
}

/** A bar would split a file's name in two in a list of titles. */
const fileName = z.string().regex(/^[^|\p{Cc}]+$/u);

/** A Wikipedia's site is its code and "wiki", as in `zh_yuewiki`. */
const articleTitles = z
  .record(z.string(), field.orNull(z.object({ title: field.text })))
  .catch({})
  .transform((links): Record<string, string> => {
    const titles = Object.entries(links).flatMap(([site, link]) =>
      link && site.endsWith('wiki') ? [[site.slice(0, -'wiki'.length).replaceAll('_', '-'), link.title]] : [],
    );
    return Object.fromEntries(titles);
  });

export const itemRow: z.ZodType<LinkedItem> = z
  .object({
    id: z.string().regex(/^Q\d+$/),
    claims: z.object({
      [APPLE_ARTIST_ID]: statements,
      [MUSICBRAINZ_ID]: statements,
      [IMAGE]: statements,
      [WEBSITE]: statements,
    }),
    sitelinks: articleTitles,
  })
  .transform(({ id, claims, sitelinks }) => ({
    ids: { [APPLE_ARTIST_ID]: valuesOf(claims[APPLE_ARTIST_ID]), [MUSICBRAINZ_ID]: valuesOf(claims[MUSICBRAINZ_ID]) },
    item: {
      id,
      articleTitle: sitelinks.en ?? null,
      articleTitles: sitelinks,
      pictureFile: firstValid(claims[IMAGE], fileName),
      // A former address may be someone else's by now.
      website: firstValid(
        claims[WEBSITE].filter(({ qualifiers }) => !(END_TIME in qualifiers)),
        field.optionalUrl,
      ),
      musicBrainzId: firstValid(claims[MUSICBRAINZ_ID], z.guid()),
    },
  }));
