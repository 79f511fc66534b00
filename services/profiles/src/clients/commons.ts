import { type Cache, field, type Upstream } from '@backline/upstream';
import { z } from 'zod';
import { authorIn } from '../domain/author.ts';
import { plainText } from '../domain/plain-text.ts';
import type { PictureModel } from '../models.ts';
import { API_PATH, BATCH_SIZE, LIFETIMES, PAGES_QUERY, type Pages, readPages, unanswered } from './wikimedia.ts';

/** Each is HTML that the public wrote, or a template's word such as "true". */
const metadata = field.orNull(
  z.object({ value: z.coerce.string() }).transform(({ value }) => plainText(value) || null),
);

const credits = z.object({
  Artist: metadata,
  Attribution: metadata,
  AttributionRequired: metadata,
  LicenseShortName: metadata,
  LicenseUrl: metadata,
  NonFree: metadata,
});

const imageInfo = z.object({
  thumburl: field.optionalUrl,
  descriptionurl: field.optionalUrl,
  mime: field.optionalText,
  extmetadata: field.orNull(credits),
});

const pageRow = z.object({ title: field.text, imageinfo: z.array(imageInfo).optional() });

function toPicture({ thumburl, descriptionurl, mime, extmetadata }: z.output<typeof imageInfo>): PictureModel | null {
  // Without its metadata, nothing says that a file may be shown.
  if (!thumburl || !descriptionurl || !extmetadata || (mime && !mime.startsWith('image/'))) return null;
  const { Artist, Attribution, AttributionRequired, LicenseShortName: license, LicenseUrl, NonFree } = extmetadata;
  const author = Attribution ?? (Artist && authorIn(Artist));
  const needsCredit = AttributionRequired
    ? AttributionRequired !== 'false'
    : !/^(public domain|CC0)/i.test(license ?? '');
  if ((NonFree && !/^(false|0)$/i.test(NonFree)) || (needsCredit && !author)) return null;
  return { url: thumburl, author, license, licenseUrl: field.optionalUrl.parse(LicenseUrl), pageUrl: descriptionurl };
}

function pictureIn(pages: Pages<z.output<typeof pageRow>>, title: string): PictureModel | null | Error {
  const page = pages.find(title);
  const info = page?.imageinfo?.[0];
  if (!page || (!info && pages.isPartial)) return unanswered();
  return info ? toPicture(info) : null;
}

export class CommonsClient {
  readonly #upstream: Upstream;
  readonly #baseUrl: string;
  readonly #pictures: Cache<PictureModel | null>;
  /** A call scales every file to one width, and an address may not be made by hand. */
  readonly #batchers = new Map<number, (title: string) => Promise<PictureModel | null>>();

  constructor(upstream: Upstream, baseUrl: string) {
    this.#upstream = upstream;
    this.#baseUrl = baseUrl;
    this.#pictures = upstream.cache('picture', LIFETIMES);
  }

  /** `width` is one that Commons serves. */
  picture(file: string, width: number): Promise<PictureModel | null> {
    const read =
      this.#batchers.get(width) ??
      this.#upstream.batcher({ maxSize: BATCH_SIZE, load: (titles: readonly string[]) => this.#read(titles, width) });
    this.#batchers.set(width, read);
    return this.#pictures.get(`${width} ${file}`, () => read(`File:${file}`));
  }

  #read(titles: readonly string[], width: number): Promise<(PictureModel | null | Error)[]> {
    return this.#upstream.read({
      baseUrl: this.#baseUrl,
      path: API_PATH,
      query: {
        ...PAGES_QUERY,
        prop: 'imageinfo',
        iiprop: 'url|size|mime|extmetadata',
        iiurlwidth: width,
        iiextmetadatafilter: Object.keys(credits.shape).join('|'),
        titles: [...new Set(titles)].join('|'),
      },
      interpret: (response) => {
        const pages = readPages(this.#upstream, response, pageRow);
        return titles.map((title) => pictureIn(pages, title));
      },
    });
  }
}
