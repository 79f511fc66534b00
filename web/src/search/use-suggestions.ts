// biome-ignore lint/style/noRestrictedImports: the one query whose failure needs no telling, as Enter still searches.
import { skipToken, useQuery } from '@apollo/client/react';
import { useEffect, useState } from 'react';
import { SuggestDocument, type SuggestQuery } from '../generated/graphql.ts';

const TYPING_PAUSE_MS = 150;

export type Suggestion = Exclude<NonNullable<SuggestQuery['suggest']>[number], { __typename: 'Podcast' }>;

/** From what the catalog already holds, so typing costs no call to iTunes. A failure only means no suggestions. */
export function useSuggestions(typed: string): Suggestion[] {
  const [text, setText] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setText(typed), typed ? TYPING_PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [typed]);

  const { data, previousData, loading } = useQuery(SuggestDocument, text ? { variables: { text } } : skipToken);
  const items = typed && text ? (loading ? (data ?? previousData) : data)?.suggest : undefined;
  return items?.filter((item) => item.__typename !== 'Podcast') ?? [];
}
