import './HomePage.css';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { isPresent } from '../api/connections.ts';
import { HomePageDocument, ShelfDocument } from '../generated/graphql.ts';
import { SongCard } from '../music/SongCard.tsx';
import { SongRow } from '../music/SongRow.tsx';
import { PinBoard } from '../pins/PinCard.tsx';
import { SearchBox, searchPath } from '../search/SearchBox.tsx';
import { formatCount } from '../ui/format.ts';
import { Page } from '../ui/Page.tsx';
import { Part } from '../ui/Part.tsx';
import { Section } from '../ui/Section.tsx';

const SHELF_SIZE = 6;
const SUGGESTIONS = ['Blink-182', 'The Beatles', 'Sigur Rós', 'AC/DC', '宇多田ヒカル'];

/** Music for a new install, on which nobody has played or pinned anything. It is one cached call for all visitors. */
function Shelf(): ReactNode {
  const variables = { about: 'Sun' };
  const query = useQuery(ShelfDocument, { variables });
  const onePerArtist = query.data?.songs
    ?.filter((song, index, all) => all.findIndex(({ credit }) => credit === song.credit) === index)
    .slice(0, SHELF_SIZE);
  return (
    <Section title="Start with a little sun" operation={{ query: ShelfDocument, variables }}>
      <Part what="songs" query={query} value={onePerArtist} shape="cards" empty="Try a search above.">
        {(songs) => (
          <ul className="cards">
            {songs.map((song) => (
              <SongCard key={song.id} song={song} />
            ))}
          </ul>
        )}
      </Part>
    </Section>
  );
}

export function HomePage(): ReactNode {
  const query = useQuery(HomePageDocument);
  return (
    <Page title={undefined} operation={{ query: HomePageDocument }}>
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
      <Shelf />
      <div className="columns">
        <Section title="Most played">
          <Part
            what="the most played songs"
            query={query}
            value={query.data?.mostPlayedSongs?.filter(isPresent)}
            field={['mostPlayedSongs']}
            empty="The chart is wide open. Play a preview, and that song is number one."
          >
            {(songs) => (
              <ol className="rows">
                {songs.map((song) => (
                  <SongRow key={song.id} song={song} figure={formatCount(song.listens ?? 0, 'listen')} />
                ))}
              </ol>
            )}
          </Part>
        </Section>
        <Section title="Latest pins" aside={<Link href="/pins">See the board</Link>}>
          <Part
            what="pins"
            query={query}
            value={query.data?.pins}
            field={['pins']}
            empty="Nothing is pinned yet. Found a great live set or a review? Be the first."
          >
            {(pins) => <PinBoard pins={pins} />}
          </Part>
        </Section>
      </div>
    </Page>
  );
}
