import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { nodesOf } from '../api/connections.ts';
import { usePageQuery } from '../api/use-page-query.ts';
import { type CatalogKind, SearchPageDocument } from '../generated/graphql.ts';
import { IdeLink } from '../ui/IdeLink.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowNextPage } from '../ui/ShowMore.tsx';
import { WarningNote } from '../ui/WarningNote.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { Overview, type ResultKind, ResultList } from './SearchResults.tsx';
import { searchPath } from './search-path.ts';

interface Filter {
  label: string;
  parameter?: string;
  only?: ResultKind;
  kinds: CatalogKind[];
}

/** One call to iTunes. Podcasts would be a second, so they are asked for only when chosen. */
const MUSIC: Filter = { label: 'Music', kinds: ['ARTIST', 'SONG', 'ALBUM'] };
const FILTERS: Filter[] = [
  MUSIC,
  { label: 'Artists', parameter: 'artists', only: 'Artist', kinds: ['ARTIST'] },
  { label: 'Songs', parameter: 'songs', only: 'Song', kinds: ['SONG'] },
  { label: 'Albums', parameter: 'albums', only: 'Album', kinds: ['ALBUM'] },
  { label: 'Podcasts', parameter: 'podcasts', only: 'Podcast', kinds: ['PODCAST'] },
];

function Results({ text, filter: { label, only, kinds } }: { text: string; filter: Filter }): ReactNode {
  const variables = { text, kinds, signedIn: useViewer().signedIn };
  // From the cache first, so that coming back from a result finds every page that was loaded.
  const query = usePageQuery(SearchPageDocument, variables, 'cache-first');
  const results = query.data?.searchCatalog;
  return (
    <>
      <WarningNote query={query} topic="music" />
      <Loadable
        what="results"
        query={query}
        value={results && nodesOf(results)}
        field={['searchCatalog']}
        empty="Nothing matches. Check the spelling, or try fewer words."
      >
        {(items) =>
          only ? (
            <Section title={label}>
              <ResultList kind={only} text={text} items={items} />
              <ShowNextPage pageInfo={results?.pageInfo} query={SearchPageDocument} variables={variables} />
            </Section>
          ) : (
            <Overview text={text} items={items} />
          )
        }
      </Loadable>
      <IdeLink operation={query.operation} />
    </>
  );
}

export function SearchPage(): ReactNode {
  const [parameters] = useSearchParams();
  const text = parameters.get('q')?.trim();
  const filter = FILTERS.find(({ parameter }) => parameter === parameters.get('kind')) ?? MUSIC;
  if (!text) {
    return (
      <Page title="Search">
        <h1 className="page-head">Search</h1>
        <p className="empty">Type an artist, a song, an album or a podcast in the box above.</p>
      </Page>
    );
  }
  return (
    <Page title={text}>
      <div className="page-head">
        <h1 className="modest">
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
      <Results key={searchPath(text, filter.parameter)} text={text} filter={filter} />
    </Page>
  );
}
