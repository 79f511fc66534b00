import './HomePage.css';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { isPresent, sourceFor } from '../api/connections.ts';
import { type Reading, readPatiently } from '../api/read-pages.ts';
import { type PageQuery, usePageQuery } from '../api/use-page-query.ts';
import { ConcertList, WeatherCredit } from '../concerts/ConcertList.tsx';
import { ChartDocument, HomePageDocument, type HomePageQuery } from '../generated/graphql.ts';
import { AlbumShelf } from '../music/AlbumShelf.tsx';
import { searchPath } from '../music/paths.ts';
import { SongList } from '../music/SongList.tsx';
import { SongRow } from '../music/SongRow.tsx';
import { PinBoard } from '../pins/PinCard.tsx';
import { PlayAllButton } from '../player/PlayButton.tsx';
import type { Track } from '../player/queue.ts';
import { SearchBox } from '../search/SearchBox.tsx';
import { formatCount } from '../ui/format.ts';
import { Loadable } from '../ui/Loadable.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { type Limit, useLimit } from '../ui/use-limit.ts';
import { WhenSeen } from '../ui/WhenSeen.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { NewReleases } from './NewReleases.tsx';

const SUGGESTIONS = ['Blink-182', 'The Beatles', 'Sigur Rós', 'AC/DC', '宇多田ヒカル'];
const CHART_LENGTH = 100;
const NO_CHART = 'Apple has no chart at the moment.';

type HomeQuery = PageQuery<HomePageQuery>;

async function* wholeChart(reading: Reading): AsyncGenerator<readonly Track[]> {
  yield await readPatiently(
    sourceFor(ChartDocument, {}, ({ topSongs }) => topSongs),
    reading,
  );
}

function Welcome(): ReactNode {
  return (
    <div className="welcome">
      <h1>
        The song, the words, the tour, <em>and the weather on the night.</em>
      </h1>
      <SearchBox />
      <nav className="cluster" aria-label="Searches to try">
        <span className="muted">Try</span>
        {SUGGESTIONS.map((text) => (
          <Link key={text} className="button small" href={searchPath(text)}>
            {text}
          </Link>
        ))}
      </nav>
    </div>
  );
}

function NextConcerts({ query, limit }: { query: HomeQuery; limit: Limit }): ReactNode {
  return (
    <Section title="Your artists on tour" aside={<Link href="/concerts">Near you</Link>}>
      <Loadable
        what="your artists’ concerts"
        query={query}
        value={query.data?.me?.upcomingConcerts}
        field={['me', 'upcomingConcerts']}
        topic="concerts"
        shape="line"
        empty="Follow artists from their pages, and their next concerts show here, with the weather."
      >
        {(concerts) => (
          <>
            <ConcertList concerts={concerts} limit={limit} />
            <WeatherCredit />
          </>
        )}
      </Loadable>
    </Section>
  );
}

function Community({ query }: { query: HomeQuery }): ReactNode {
  const mostPlayed = query.data?.mostPlayedSongs?.filter(isPresent);
  const list = { name: 'Most played', href: '/#most-played', tracks: mostPlayed ?? [] };
  return (
    <div className="columns">
      <Section id="most-played" title="Most played">
        <Loadable
          what="the most played songs"
          query={query}
          value={mostPlayed}
          field={['mostPlayedSongs']}
          empty="Nobody here has played anything yet. Play a preview, and that song is number one."
        >
          {(songs) => (
            <ol className="song-list">
              {songs.map((song) => (
                <SongRow key={song.id} song={song} list={list} fact={formatCount(song.listens ?? 0, 'listen')} />
              ))}
            </ol>
          )}
        </Loadable>
      </Section>
      <Section title="Latest pins" aside={<Link href="/pins">See the board</Link>}>
        <Loadable
          what="pins"
          query={query}
          value={query.data?.pins}
          field={['pins']}
          empty="Nothing is pinned yet. Found a great live set or a review? Be the first."
        >
          {(pins) => <PinBoard pins={pins} />}
        </Loadable>
      </Section>
    </div>
  );
}

export function HomePage(): ReactNode {
  const { signedIn } = useViewer();
  const songs = useLimit('songs', 10, CHART_LENGTH);
  const albums = useLimit('albums', 12, CHART_LENGTH);
  const concerts = useLimit('concerts', 3);
  const query = usePageQuery(HomePageDocument, {
    songs: songs.toFetch,
    albums: albums.toFetch,
    concerts: concerts.toFetch,
    signedIn,
  });
  const { topSongs, topAlbums } = query.data ?? {};
  const chart = { name: 'Top songs', href: '/#top-songs', tracks: topSongs ?? [], rest: wholeChart };
  return (
    <Page title={undefined} operation={query.operation}>
      <Welcome />
      {signedIn && <NextConcerts query={query} limit={concerts} />}
      <Section id="top-songs" title="Top songs" aside={<PlayAllButton list={chart} noun="all" isSmall />}>
        <Loadable what="the chart" query={query} value={topSongs} field={['topSongs']} topic="music" empty={NO_CHART}>
          {(tracks) => <SongList list={{ ...chart, tracks }} limit={songs} isRanked hasTwoColumns />}
        </Loadable>
      </Section>
      {signedIn && (
        <Section title="New from your artists">
          <WhenSeen isWaiting={query.isStarting}>
            <NewReleases />
          </WhenSeen>
        </Section>
      )}
      <Section title="Top albums">
        <Loadable what="the chart" query={query} value={topAlbums} field={['topAlbums']} shape="cards" empty={NO_CHART}>
          {(list) => <AlbumShelf albums={list} limit={albums} />}
        </Loadable>
      </Section>
      <Community query={query} />
    </Page>
  );
}
