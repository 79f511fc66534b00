import { ApolloLink, makeVar } from '@apollo/client';
import { BehaviorSubject, dematerialize, from, materialize, skip, switchMap, take } from 'rxjs';
import { stored } from '../browser/stored.ts';
import { languageOf, regionOf } from './language-tags.ts';

/** A first visit waits this long at most to learn which storefronts there are. */
const LONGEST_WAIT_MS = 2_000;

export interface Locale {
  /** Those that the server has, the default first. */
  storefronts: readonly string[];
  storefront: string | undefined;
  language: string;
}

/** What the listener chose, or else what their browser says. */
function currentLocale(): Locale {
  const storefronts = stored.get('storefronts')?.split(',') ?? [];
  const listed = [stored.get('storefront'), regionOf(navigator.language)].map((wish) =>
    storefronts.find((code) => code.toLowerCase() === wish?.toLowerCase()),
  );
  const language = languageOf(stored.get('language') ?? navigator.language);
  return { storefronts, storefront: listed.find(Boolean) ?? storefronts[0], language };
}

export const locale = makeVar(currentLocale());

/** The default storefront goes unnamed, so that its listeners share cached responses with clients that name none. */
export function localeHeaders(): Record<string, string> {
  const { storefronts, storefront, language } = locale();
  const isDefault = !storefront || storefront === storefronts[0];
  return { 'Backline-Language': language, ...(!isDefault && { 'Backline-Storefront': storefront }) };
}

const storefrontsKnown = new Promise<unknown>((resolve) => {
  if (locale().storefronts.length > 0) resolve(undefined);
  locale.onNextChange(resolve);
  setTimeout(resolve, LONGEST_WAIT_MS);
});

const headersSent = new BehaviorSubject(localeHeaders());

/** Each time that what has been read so far is for the wrong store or language. */
export const localeChanges = headersSent.pipe(skip(1));

export function changeLocale(name: keyof Locale, value: string): void {
  stored.set(name, value);
  locale(currentLocale());
  if (JSON.stringify(localeHeaders()) !== JSON.stringify(headersSent.value)) headersSent.next(localeHeaders());
}

export const localeLink = new ApolloLink((operation, forward) => {
  if (operation.operationName === 'Storefronts') return forward(operation);
  // A query that is under way when the locale changes starts again. Nothing else may be sent twice.
  const each = operation.operationType === 'query' ? headersSent : headersSent.pipe(take(1));
  return from(storefrontsKnown).pipe(
    switchMap(() => each),
    switchMap((headers) => {
      operation.setContext({ headers });
      return forward(operation).pipe(materialize());
    }),
    dematerialize(),
  );
});
