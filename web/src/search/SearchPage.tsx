import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { nodesOf, sourceFor } from '../api/connections.ts';
import { useFeed } from '../api/use-feed.ts';
import { type CatalogKind, SearchPageDocument } from '../generated/graphql.ts';
import { searchPath } from '../music/paths.ts';
import { songsOf } from '../player/rest-of.ts';
import { IdeLink } from '../ui/IdeLink.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowNextPage } from '../ui/ShowMore.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { Overview, type ResultKind, ResultList } from './SearchResults.tsx';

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
  const feed = useFeed(sourceFor(SearchPageDocument, variables, ({ searchCatalog }) => searchCatalog));
  const { query, edges } = feed;
  const { rest } = songsOf(feed, (page) => nodesOf(page).filter((item) => item.__typename === 'Song'));
  return (
    <>
      <Loadable
        what="results"
        query={query}
        value={edges && nodesOf(edges)}
        topic="music"
        field={['searchCatalog']}
        empty="Nothing matches. Check the spelling, or try fewer words."
      >
        {(items) =>
          only ? (
            <Section title={label}>
              <ResultList kind={only} text={text} items={items} rest={rest} />
              <ShowNextPage feed={feed} />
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
        <Tabs
          label="Kinds of result"
          current={searchPath(text, filter.parameter)}
          tabs={FILTERS.map(({ label, parameter }) => [label, searchPath(text, parameter)])}
        />
      </div>
      <Results key={searchPath(text, filter.parameter)} text={text} filter={filter} />
    </Page>
  );
}
