import { type Cache, field, type Upstream } from '@backline/upstream';
import { z } from 'zod';
import { type Edition, ENGLISH } from '../domain/editions.ts';
import { tidyExtract } from '../domain/extract.ts';
import type { BiographyModel } from '../models.ts';
import { API_PATH, BATCH_SIZE, LIFETIMES, PAGES_QUERY, type Pages, readPages, unanswered } from './wikimedia.ts';

const LICENSE = 'CC BY-SA 4.0';

type Opening = Omit<BiographyModel, 'language'>;

interface Article {
  itemId: string;
  title: string;
}

const pageRow = z.object({
  title: field.text,
  extract: z.string().optional(),
  pageprops: z.object({ wikibase_item: z.string().optional(), disambiguation: z.string().optional() }).catch({}),
});

function openingIn(pages: Pages<z.output<typeof pageRow>>, article: Article, edition: Edition): Opening | null | Error {
  const page = pages.find(article.title);
  if (!page || (page.extract === undefined && pages.isPartial)) return unanswered();
  // A redirect can lead from a member to the band, whose page has another item.
  const isTheirs = page.pageprops.wikibase_item === article.itemId && page.pageprops.disambiguation === undefined;
  const text = isTheirs && tidyExtract(page.extract ?? '');
  if (!text) return null;
  const path = page.title.replaceAll(' ', '_').split('/').map(encodeURIComponent).join('/');
  return { text, url: `https://${edition.code}.wikipedia.org/wiki/${path}`, license: LICENSE };
}

/** An address such as https://en.wikipedia.org has a sibling for each language, and one on loopback serves them all. */
function originOf(baseUrl: string, { code }: Edition): string | undefined {
  if (/\/\/en\./.test(baseUrl)) return baseUrl.replace('//en.', `//${code}.`);
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(baseUrl).hostname);
  return isLoopback || code === ENGLISH.code ? baseUrl : undefined;
}

export class WikipediaClient {
  readonly #upstream: Upstream;
  readonly #baseUrl: string;
  readonly #openings: Cache<Opening | null>;
  /** A call goes to one edition. Only those that Wikidata links to are ever here. */
  readonly #batchers = new Map<string, (article: Article) => Promise<Opening | null>>();

  constructor(upstream: Upstream, baseUrl: string) {
    this.#upstream = upstream;
    this.#baseUrl = baseUrl;
    this.#openings = upstream.cache('biography', LIFETIMES);
  }

  async biography(article: Article, edition: Edition): Promise<BiographyModel | null> {
    const { language } = edition;
    const baseUrl = originOf(this.#baseUrl, edition);
    if (!baseUrl) return null;
    const read =
      this.#batchers.get(language) ??
      this.#upstream.batcher({
        maxSize: BATCH_SIZE,
        load: (articles: readonly Article[]) => this.#read(baseUrl, edition, articles),
      });
    this.#batchers.set(language, read);
    const key = `${edition === ENGLISH ? '' : `${language} `}${article.itemId} ${article.title}`;
    const opening = await this.#openings.get(key, () => read(article));
    return opening && { ...opening, language };
  }

  #read(baseUrl: string, edition: Edition, articles: readonly Article[]): Promise<(Opening | null | Error)[]> {
    return this.#upstream.read({
      baseUrl,
      path: API_PATH,
      query: {
        ...PAGES_QUERY,
        prop: 'extracts|pageprops',
        exintro: 1,
        explaintext: 1,
        // It tells a stand-in which edition is meant.
        uselang: edition.code,
        variant: edition.variant,
        titles: [...new Set(articles.map(({ title }) => title))].join('|'),
      },
      interpret: (response) => {
        const pages = readPages(this.#upstream, response, pageRow);
        return articles.map((article) => openingIn(pages, article, edition));
      },
    });
  }
}
