import { type Cache, field, type Upstream } from '@backline/upstream';
import { z } from 'zod';
import { tidyExtract } from '../domain/extract.ts';
import type { BiographyModel } from '../models.ts';
import { API_PATH, BATCH_SIZE, LIFETIMES, type Pages, readPages, unanswered } from './wikimedia.ts';

const ARTICLES = 'https://en.wikipedia.org/wiki/';
const LICENSE = 'CC BY-SA 4.0';

interface Article {
  itemId: string;
  title: string;
}

const pageRow = z.object({
  title: field.text,
  extract: z.string().optional(),
  pageprops: z.object({ wikibase_item: z.string().optional(), disambiguation: z.string().optional() }).catch({}),
});

function biographyIn(pages: Pages<z.output<typeof pageRow>>, article: Article): BiographyModel | null | Error {
  const page = pages.find(article.title);
  if (!page || (page.extract === undefined && pages.isPartial)) return unanswered();
  // A redirect can lead from a member to the band, whose page has another item.
  const isTheirs = page.pageprops.wikibase_item === article.itemId && page.pageprops.disambiguation === undefined;
  const text = isTheirs && tidyExtract(page.extract ?? '');
  if (!text) return null;
  const path = page.title.replaceAll(' ', '_').split('/').map(encodeURIComponent).join('/');
  return { text, url: ARTICLES + path, license: LICENSE };
}

export class WikipediaClient {
  readonly #biographies: Cache<BiographyModel | null>;
  readonly #read: (article: Article) => Promise<BiographyModel | null>;

  constructor(upstream: Upstream, baseUrl: string) {
    this.#biographies = upstream.cache('biography', LIFETIMES);
    this.#read = upstream.batcher({
      maxSize: BATCH_SIZE,
      load: (articles: readonly Article[]) =>
        upstream.read({
          baseUrl,
          path: API_PATH,
          query: {
            action: 'query',
            format: 'json',
            formatversion: 2,
            redirects: 1,
            prop: 'extracts|pageprops',
            exintro: 1,
            explaintext: 1,
            titles: [...new Set(articles.map(({ title }) => title))].join('|'),
          },
          interpret(response) {
            const pages = readPages(upstream, response, pageRow);
            return articles.map((article) => biographyIn(pages, article));
          },
        }),
    });
  }

  biography(article: Article): Promise<BiographyModel | null> {
    return this.#biographies.get(`${article.itemId} ${article.title}`, () => this.#read(article));
  }
}
