import './SongPage.css';
import { Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { usePageQuery } from '../api/use-page-query.ts';
import { SongPageDocument, type SongPageQuery } from '../generated/graphql.ts';
import { AddToPlaylist } from '../music/AddToPlaylist.tsx';
import { Credit } from '../music/Credit.tsx';
import { LikeButton } from '../music/LikeButton.tsx';
import { PlayAllButton } from '../player/PlayButton.tsx';
import { formatDuration, joinFacts } from '../ui/format.ts';
import { Hero } from '../ui/Hero.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { StoreBadge } from '../ui/StoreBadge.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { Comments } from './Comments.tsx';
import { Listeners } from './Listeners.tsx';
import { Lyrics } from './Lyrics.tsx';
import { Tab } from './Tab.tsx';

function SongHero({ song }: { song: NonNullable<SongPageQuery['song']> }): ReactNode {
  const { id, name, artist, credit, release, album, durationMs } = song;
  return (
    <Hero
      kind={joinFacts(['Song', song.genre, song.releaseDate?.slice(0, 4), song.explicit && 'Explicit'])}
      name={name}
      artwork={song.artwork}
      facts={
        <>
          <Credit credit={credit} artist={artist} />
          {album && ' · '}
          {release ? <Link href={`/albums/${release.id}`}>{album}</Link> : album}
          {durationMs ? ` · ${formatDuration(durationMs)}` : ''}
        </>
      }
    >
      <PlayAllButton list={{ name, href: `/songs/${id}`, tracks: [song] }} track={song} noun="preview" />
      <LikeButton song={song} hasText />
      <AddToPlaylist name={name} songIds={[id]} hasText />
      <Link className="button" href={`/pins?song=${id}`}>
        <Pin />
        Pin<span className="visually-hidden"> this song</span>
      </Link>
      <StoreBadge url={song.url} />
    </Hero>
  );
}

export function SongPage({ id }: { id: string }): ReactNode {
  const query = usePageQuery(SongPageDocument, { id, signedIn: useViewer().signedIn });
  return (
    <Page title={query.data?.song?.name} operation={query.operation}>
      <Loadable
        what="this song"
        query={query}
        value={query.data?.song}
        field={['song']}
        topic="music"
        hasSections
        shape="hero"
        empty={<NotFound what="song" />}
      >
        {(song) => (
          <>
            <SongHero song={song} />
            <div className="columns">
              <div className="stack">
                <Lyrics query={query} lyrics={song.lyricsDetail} />
                <Tab query={query} tab={song.tablature} searchLink={song.tabs} />
              </div>
              <div className="stack">
                <Listeners query={query} song={song} />
                <Comments query={query} songId={song.id} />
              </div>
            </div>
          </>
        )}
      </Loadable>
    </Page>
  );
}
