import './ArtistPage.css';
import { CalendarDays } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { nodesOf, sourceFor } from '../api/connections.ts';
import { usePageQuery } from '../api/use-page-query.ts';
import { ArtistPageDocument, type ArtistPageQuery, ArtistSongsDocument } from '../generated/graphql.ts';
import { AlbumShelf } from '../music/AlbumShelf.tsx';
import { SongList } from '../music/SongList.tsx';
import { PlayAllButton } from '../player/PlayButton.tsx';
import type { TrackList } from '../player/queue.ts';
import { songsFrom } from '../player/rest-of.ts';
import { formatCount, joinFacts } from '../ui/format.ts';
import { Hero } from '../ui/Hero.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { StoreBadge } from '../ui/StoreBadge.tsx';
import { useLimit } from '../ui/use-limit.ts';
import { WhenSeen } from '../ui/WhenSeen.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { About, PictureCredit } from './About.tsx';
import { FollowButton } from './FollowButton.tsx';
import { Related } from './Related.tsx';
import { Tour } from './Tour.tsx';

const NONE_LISTED = 'The store lists none.';

type Artist = NonNullable<ArtistPageQuery['artist']>;

function trackListOf({ id, name, songs }: Artist): TrackList {
  const all = sourceFor(ArtistSongsDocument, { id }, ({ artist }) => artist?.works);
  return { name, href: `/artists/${id}`, tracks: songs ?? [], rest: songsFrom(all, nodesOf) };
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
  const concerts = useLimit('concerts', 12);
  const query = usePageQuery(ArtistPageDocument, { id, concerts: concerts.toFetch, signedIn });
  return (
    <Page title={query.data?.artist?.name} operation={query.operation}>
      <Loadable
        what="this artist"
        query={query}
        value={query.data?.artist}
        field={['artist']}
        topic="music"
        hasSections
        shape="hero"
        empty={<NotFound what="artist" />}
      >
        {(artist) => (
          <>
            <ArtistHero artist={artist} />
            <Section title="Songs" aside={<Link href={`/artists/${id}/songs`}>All songs</Link>}>
              <Loadable what="songs" query={query} value={artist.songs} field={['artist', 'songs']} empty={NONE_LISTED}>
                {(tracks) => <SongList list={{ ...trackListOf(artist), tracks }} hasTwoColumns />}
              </Loadable>
            </Section>
            <Section title="Albums" aside={<Link href={`/artists/${id}/albums`}>All albums</Link>}>
              <Loadable
                what="albums"
                query={query}
                value={artist.albums}
                field={['artist', 'albums']}
                empty={NONE_LISTED}
              >
                {(list) => <AlbumShelf albums={list} />}
              </Loadable>
            </Section>
            <About query={query} biography={artist.biography} website={artist.website} />
            <Tour query={query} artistName={artist.name} events={artist.events} limit={concerts} />
            <Section title="Related artists">
              <WhenSeen isWaiting={query.isLoading}>
                <Related id={id} />
              </WhenSeen>
            </Section>
          </>
        )}
      </Loadable>
    </Page>
  );
}
