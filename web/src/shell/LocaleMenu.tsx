import { useApolloClient, useReactiveVar } from '@apollo/client/react';
import { type ReactNode, useEffect } from 'react';
import { languageOf } from '../api/language-tags.ts';
import { changeLocale, locale, localeChanges } from '../api/locale.ts';
import { socket } from '../api/socket.ts';
import { usePageQuery } from '../api/use-page-query.ts';
import { StorefrontsDocument } from '../generated/graphql.ts';
import { languageName } from '../ui/format.ts';
import { Select } from '../ui/Select.tsx';

/** Those that the weather is translated into. The browser's own is offered too, for biographies. */
const LANGUAGES = ['en', 'ar', 'de', 'es', 'fr', 'hi', 'id', 'it', 'ja', 'ko', 'pt', 'ru', 'zh-Hans', 'zh-Hant'];
const COUNTRIES = new Intl.DisplayNames('en', { type: 'region' });

export function LocaleMenu(): ReactNode {
  const client = useApolloClient();
  const { storefronts, storefront, language } = useReactiveVar(locale);
  const listed = usePageQuery(StorefrontsDocument, {}).data?.storefronts.join();
  useEffect(() => void (listed && changeLocale('storefronts', listed)), [listed]);

  // The page is asked for again and not reloaded, so the music plays on.
  useEffect(() => {
    const watching = localeChanges.subscribe(() => {
      client.refetchQueries({ include: 'active' });
      socket.terminate();
    });
    return () => watching.unsubscribe();
  }, [client]);

  const languages = new Set([...LANGUAGES, languageOf(navigator.language), language]);
  return (
    <div className="cluster locale-menu">
      {storefronts.length > 1 && (
        <Select
          label="Store"
          value={storefront}
          options={storefronts.map((code) => [code, COUNTRIES.of(code.toUpperCase()) ?? code])}
          onChange={(code) => changeLocale('storefront', code)}
        />
      )}
      <Select
        label="Language of biographies and weather"
        value={language}
        options={[...languages].map((tag) => [tag, languageName(tag, tag)])}
        onChange={(tag) => changeLocale('language', tag)}
      />
    </div>
  );
}
