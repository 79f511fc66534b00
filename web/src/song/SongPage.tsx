import './SongPage.css';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { SongPageDocument, type SongPageQuery } from '../generated/graphql.ts';
import { StoreBadge } from '../music/StoreBadge.tsx';
import { PlayButton } from '../player/PlayButton.tsx';
import { formatDuration, joinFacts } from '../ui/format.ts';
import { Hero } from '../ui/Hero.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Part } from '../ui/Part.tsx';
import { Comments } from './Comments.tsx';
import { Listeners } from './Listeners.tsx';
import { Lyrics } from './Lyrics.tsx';
import { Tab } from './Tab.tsx';

function SongHero({ song }: { song: NonNullable<SongPageQuery['song']> }): ReactNode {
  const { artist, credit, release, album, durationMs } = song;
  return (
    <Hero
      kind={joinFacts(['Song', song.genre, song.releaseDate?.slice(0, 4), song.explicit && 'Explicit'])}
      name={song.name}
      artwork={song.artwork}
      facts={
        <>
          {artist ? <Link href={`/artists/${artist.id}`}>{credit}</Link> : credit}
          {album && ' · '}
          {release ? <Link href={`/albums/${release.id}`}>{album}</Link> : album}
          {durationMs ? ` · ${formatDuration(durationMs)}` : ''}
        </>
      }
    >
      <PlayButton song={song} hasText />
      <StoreBadge url={song.url} />
    </Hero>
  );
}

export function SongPage({ id }: { id: string }): ReactNode {
  const variables = { id };
  const query = useQuery(SongPageDocument, { variables });
  return (
    <Page title={query.data?.song?.name} operation={{ query: SongPageDocument, variables }}>
      <Part
        what="this song"
        query={query}
        value={query.data?.song}
        field={['song', 'name']}
        shape="hero"
        empty={<NotFound what="song" />}
      >
        {(song) => (
          <>
            <SongHero song={song} />
            <div className="columns">
              <div className="stack">
                <Lyrics songId={id} />
                <Tab songId={id} />
              </div>
              <div className="stack">
                <Listeners songId={id} />
                <Comments songId={id} />
              </div>
            </div>
          </>
        )}
      </Part>
    </Page>
  );
}
