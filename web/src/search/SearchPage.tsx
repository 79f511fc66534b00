import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { nodesOf } from '../api/connections.ts';
import { type CatalogKind, SearchPageDocument, type SearchPageQueryVariables } from '../generated/graphql.ts';
import { Page } from '../ui/Page.tsx';
import { Part } from '../ui/Part.tsx';
import { ShowMore } from '../ui/ShowMore.tsx';
import { searchPath } from './SearchBox.tsx';
import { SearchResults } from './SearchResults.tsx';

interface Filter {
  label: string;
  parameter?: string;
  kinds: CatalogKind[];
}

const EVERYTHING: Filter = { label: 'All', kinds: ['ARTIST', 'SONG', 'ALBUM', 'PODCAST'] };
const FILTERS: Filter[] = [
  EVERYTHING,
  { label: 'Artists', parameter: 'artists', kinds: ['ARTIST'] },
  { label: 'Songs', parameter: 'songs', kinds: ['SONG'] },
  { label: 'Albums', parameter: 'albums', kinds: ['ALBUM'] },
  { label: 'Podcasts', parameter: 'podcasts', kinds: ['PODCAST'] },
];

function Results({ variables }: { variables: SearchPageQueryVariables }): ReactNode {
  // From the cache first, so that coming back from a result finds every page that was loaded.
  const query = useQuery(SearchPageDocument, { variables, fetchPolicy: 'cache-first' });
  const results = query.data?.searchCatalog;
  return (
    <>
      <Part
        what="results"
        query={query}
        value={results && nodesOf(results)}
        shape="cards"
        empty="Nothing matches. Check the spelling, or try fewer words."
      >
        {(items) => <SearchResults items={items} />}
      </Part>
      <ShowMore pageInfo={results?.pageInfo} fetchMore={query.fetchMore} />
    </>
  );
}

export function SearchPage(): ReactNode {
  const [parameters] = useSearchParams();
  const text = parameters.get('q')?.trim();
  const filter = FILTERS.find(({ parameter }) => parameter === parameters.get('kind')) ?? EVERYTHING;
  if (!text) {
    return (
      <Page title="Search">
        <h1 className="page-head">Search</h1>
        <p className="empty">Type an artist, a song, an album or a podcast in the box above.</p>
      </Page>
    );
  }

  const variables = { text, kinds: filter.kinds };
  return (
    <Page title={text} operation={{ query: SearchPageDocument, variables }}>
      <div className="page-head">
        <h1>
          <span className="visually-hidden">Results for </span>“{text}”
        </h1>
        <nav className="cluster" aria-label="Kinds of result">
          {FILTERS.map((each) => (
            <Link
              key={each.label}
              className="button small"
              href={searchPath(text, each.parameter)}
              aria-current={each === filter ? 'page' : undefined}
            >
              {each.label}
            </Link>
          ))}
        </nav>
      </div>
      <Results key={searchPath(text, filter.parameter)} variables={variables} />
    </Page>
  );
}
