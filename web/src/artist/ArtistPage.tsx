import './ArtistPage.css';
import { CalendarDays } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { usePageQuery } from '../api/use-page-query.ts';
import { ArtistPageDocument, type ArtistPageQuery } from '../generated/graphql.ts';
import { AlbumShelf } from '../music/AlbumShelf.tsx';
import { SongList } from '../music/SongList.tsx';
import { PlayAllButton } from '../player/PlayButton.tsx';
import type { TrackList } from '../player/queue.ts';
import { formatCount, joinFacts } from '../ui/format.ts';
import { Hero } from '../ui/Hero.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { StoreBadge } from '../ui/StoreBadge.tsx';
import { useLimit } from '../ui/use-limit.ts';
import { useViewer } from '../viewer/Viewer.tsx';
import { About, PictureCredit } from './About.tsx';
import { FollowButton } from './FollowButton.tsx';
import { Tour } from './Tour.tsx';

/** More than the page lists at first, for the player to go on with. */
const SONGS_TO_PLAY = 50;
const NONE_LISTED = 'The store lists none.';

type Artist = NonNullable<ArtistPageQuery['artist']>;

function trackListOf({ id, name, songs }: Artist): TrackList {
  return { name, href: `/artists/${id}`, tracks: songs ?? [] };
}

function ArtistHero({ artist }: { artist: Artist }): ReactNode {
  const { name, genre, url, picture, albums, followers } = artist;
  return (
    <Hero
      kind={joinFacts(['Artist', genre, followers ? formatCount(followers, 'follower') : null])}
      name={name}
      artwork={[picture?.url, albums?.[0]?.artwork]}
      isRound
      credit={picture && <PictureCredit picture={picture} />}
    >
      <PlayAllButton list={trackListOf(artist)} noun="songs" />
      <FollowButton artist={artist} />
      <Link className="button" href="#tour">
        <CalendarDays />
        Tour dates
      </Link>
      <StoreBadge url={url} />
    </Hero>
  );
}

export function ArtistPage({ id }: { id: string }): ReactNode {
  const { signedIn } = useViewer();
  const songs = useLimit('songs', 10);
  const albums = useLimit('albums', 12);
  const concerts = useLimit('concerts', 12);
  const query = usePageQuery(ArtistPageDocument, {
    id,
    songs: Math.max(songs.toFetch, SONGS_TO_PLAY),
    albums: albums.toFetch,
    concerts: concerts.toFetch,
    signedIn,
  });
  return (
    <Page title={query.data?.artist?.name} query={query}>
      <Loadable
        what="this artist"
        query={query}
        value={query.data?.artist}
        field={['artist']}
        hasSections
        shape="hero"
        empty={<NotFound what="artist" />}
      >
        {(artist) => (
          <>
            <ArtistHero artist={artist} />
            <Section title="Songs">
              <Loadable what="songs" query={query} value={artist.songs} field={['artist', 'songs']} empty={NONE_LISTED}>
                {(tracks) => <SongList list={{ ...trackListOf(artist), tracks }} limit={songs} hasTwoColumns />}
              </Loadable>
            </Section>
            <Section title="Albums">
              <Loadable
                what="albums"
                query={query}
                value={artist.albums}
                field={['artist', 'albums']}
                empty={NONE_LISTED}
              >
                {(list) => <AlbumShelf albums={list} limit={albums} />}
              </Loadable>
            </Section>
            <About query={query} biography={artist.biography} website={artist.website} />
            <Tour query={query} artistName={artist.name} events={artist.events} limit={concerts} />
          </>
        )}
      </Loadable>
    </Page>
  );
}
