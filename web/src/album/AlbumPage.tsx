import { Disc3, Info } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { Link } from 'wouter';
import { usePageQuery } from '../api/use-page-query.ts';
import { AlbumPageDocument, type AlbumPageQuery } from '../generated/graphql.ts';
import { AddToPlaylist } from '../music/AddToPlaylist.tsx';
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
          {artist ? <Link href={`/artists/${artist.id}`}>{credit}</Link> : credit}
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

function Discs({ album }: { album: Album }): ReactNode {
  const discs = [...Map.groupBy(album.songs ?? [], ({ discNumber }) => discNumber ?? 1)];
  const hasHeadings = discs.some(([number]) => number > 1);
  const list = trackListOf(album);
  return discs.map(([number, songs]) => (
    <Fragment key={number}>
      {hasHeadings && (
        <h3 className="eyebrow cluster">
          <Disc3 />
          Disc {number}
        </h3>
      )}
      <ol className="song-list">
        {songs.map((song) => (
          <SongRow key={song.id} song={song} list={list} lead={song.trackNumber} hasArtwork={false} />
        ))}
      </ol>
    </Fragment>
  ));
}

export function AlbumPage({ id }: { id: string }): ReactNode {
  const query = usePageQuery(AlbumPageDocument, { id, signedIn: useViewer().signedIn });
  return (
    <Page title={query.data?.album?.name} query={query}>
      <Loadable
        what="this album"
        query={query}
        value={query.data?.album}
        field={['album']}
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
                  <p>This is not the whole album: the store lists only some of its songs here.</p>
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
