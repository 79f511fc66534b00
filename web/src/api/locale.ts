import { ApolloLink, makeVar } from '@apollo/client';
import { from, switchMap } from 'rxjs';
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

export function changeLocale(name: keyof Locale, value: string): void {
  stored.set(name, value);
  locale(currentLocale());
}

/** The default storefront goes unnamed, so that its listeners share cached responses with clients that name none. */
export function localeHeaders({ storefronts, storefront, language }: Locale = locale()): Record<string, string> {
  const isDefault = !storefront || storefront === storefronts[0];
  return { 'Backline-Language': language, ...(!isDefault && { 'Backline-Storefront': storefront }) };
}

const storefrontsKnown = new Promise<unknown>((resolve) => {
  if (locale().storefronts.length > 0) resolve(undefined);
  locale.onNextChange(resolve);
  setTimeout(resolve, LONGEST_WAIT_MS);
});

let sent: string | undefined;

/** Whether requests have gone out under another locale than this. It says so once. */
export function takeOutdated(current: Locale): boolean {
  const isOutdated = sent !== undefined && sent !== JSON.stringify(localeHeaders(current));
  if (isOutdated) sent = undefined;
  return isOutdated;
}

export const localeLink = new ApolloLink((operation, forward) => {
  if (operation.operationName === 'Storefronts') return forward(operation);
  return from(storefrontsKnown).pipe(
    switchMap(() => {
      const headers = localeHeaders();
      sent ??= JSON.stringify(headers);
      operation.setContext({ headers });
      return forward(operation);
    }),
  );
});
