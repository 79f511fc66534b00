import { Disc3, Info } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { usePageQuery } from '../api/use-page-query.ts';
import { AlbumPageDocument, type AlbumPageQuery } from '../generated/graphql.ts';
import { AddToPlaylist } from '../music/AddToPlaylist.tsx';
import { Credit } from '../music/Credit.tsx';
import { SongRow } from '../music/SongRow.tsx';
import { PlayAllButton } from '../player/PlayButton.tsx';
import type { TrackList } from '../player/queue.ts';
import { formatCount, joinFacts } from '../ui/format.ts';
import { Hero } from '../ui/Hero.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { StoreBadge } from '../ui/StoreBadge.tsx';
import { warningsAbout } from '../ui/WarningNote.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

type Album = NonNullable<AlbumPageQuery['album']>;

function trackListOf({ id, name, songs }: Album): TrackList {
  return { name, href: `/albums/${id}`, tracks: songs ?? [] };
}

function AlbumHero({ album }: { album: Album }): ReactNode {
  const { name, credit, artist, songs } = album;
  const songIds = songs?.map(({ id }) => id) ?? [];
  return (
    <Hero
      kind={joinFacts(['Album', album.genre, album.releaseDate?.slice(0, 4), album.explicit && 'Explicit'])}
      name={name}
      artwork={album.artwork}
      facts={
        <>
          <Credit credit={credit} artist={artist} />
          {songs && album.isComplete !== false && ` · ${formatCount(songs.length, 'song')}`}
        </>
      }
    >
      <PlayAllButton list={trackListOf(album)} noun="album" />
      {songIds.length > 0 && <AddToPlaylist name={name} songIds={songIds} hasText />}
      <StoreBadge url={album.url} />
    </Hero>
  );
}

const discOf = ({ discNumber }: { discNumber: number | null }): number => discNumber ?? 1;

function Discs({ album }: { album: Album }): ReactNode {
  const songs = album.songs ?? [];
  const discs = [...new Set(songs.map(discOf))];
  const hasHeadings = discs.some((number) => number > 1);
  const list = trackListOf(album);
  return discs.map((number) => (
    <Fragment key={number}>
      {hasHeadings && (
        <h3 className="eyebrow cluster">
          <Disc3 />
          Disc {number}
        </h3>
      )}
      <ol className="song-list">
        {songs
          .filter((song) => discOf(song) === number)
          .map((song) => (
            <SongRow key={song.id} song={song} list={list} lead={song.trackNumber} hasArtwork={false} />
          ))}
      </ol>
    </Fragment>
  ));
}

export function AlbumPage({ id }: { id: string }): ReactNode {
  const query = usePageQuery(AlbumPageDocument, { id, signedIn: useViewer().signedIn });
  const isWaiting = warningsAbout(query, 'music').length > 0;
  return (
    <Page title={query.data?.album?.name} operation={query.operation}>
      <Loadable
        what="this album"
        query={query}
        value={query.data?.album}
        field={['album']}
        topic="music"
        hasSections
        shape="hero"
        empty={<NotFound what="album" />}
      >
        {(album) => (
          <>
            <AlbumHero album={album} />
            <Section title="Songs">
              {album.isComplete === false && (
                <div className="note calm">
                  <Info />
                  <p>
                    This is not the whole album:{' '}
                    {isWaiting
                      ? 'the rest will show when iTunes answers.'
                      : 'the store lists only some of its songs here.'}
                  </p>
                </div>
              )}
              <Loadable
                what="songs"
                query={query}
                value={album.songs}
                field={['album', 'songs']}
                empty="The store lists none."
              >
                {() => <Discs album={album} />}
              </Loadable>
            </Section>
          </>
        )}
      </Loadable>
    </Page>
  );
}
