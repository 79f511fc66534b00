import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { AlbumPageDocument } from '../generated/graphql.ts';
import { SongRow } from '../music/SongRow.tsx';
import { StoreBadge } from '../music/StoreBadge.tsx';
import { joinFacts } from '../ui/format.ts';
import { Hero } from '../ui/Hero.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Part } from '../ui/Part.tsx';
import { Section } from '../ui/Section.tsx';

export function AlbumPage({ id }: { id: string }): ReactNode {
  const variables = { id };
  const query = useQuery(AlbumPageDocument, { variables });
  const album = query.data?.album;
  return (
    <Page title={album?.name} operation={{ query: AlbumPageDocument, variables }}>
      <Part
        what="this album"
        query={query}
        value={album}
        field={['album', 'name']}
        shape="hero"
        empty={<NotFound what="album" />}
      >
        {({ name, credit, artwork, artist, genre, releaseDate, url, songs }) => (
          <>
            <Hero
              kind={joinFacts(['Album', genre, releaseDate?.slice(0, 4)])}
              name={name}
              artwork={artwork}
              facts={artist ? <Link href={`/artists/${artist.id}`}>{credit}</Link> : credit}
            >
              <StoreBadge url={url} />
            </Hero>
            <Section title="Songs">
              <Part what="songs" query={query} value={songs} field={['album', 'songs']} empty="The store lists none.">
                {(tracks) => (
                  <ol className="rows">
                    {tracks.map((song) => (
                      <SongRow
                        key={song.id}
                        song={song}
                        lead={<span className="row-figure row-number">{song.trackNumber}</span>}
                      />
                    ))}
                  </ol>
                )}
              </Part>
            </Section>
          </>
        )}
      </Part>
    </Page>
  );
}
