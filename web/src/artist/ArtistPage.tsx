import './ArtistPage.css';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { ArtistPageDocument } from '../generated/graphql.ts';
import { AlbumCard } from '../music/AlbumCard.tsx';
import { SongRow } from '../music/SongRow.tsx';
import { StoreBadge } from '../music/StoreBadge.tsx';
import { joinFacts } from '../ui/format.ts';
import { Hero } from '../ui/Hero.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Part } from '../ui/Part.tsx';
import { Section } from '../ui/Section.tsx';
import { Tour } from './Tour.tsx';

export function ArtistPage({ id }: { id: string }): ReactNode {
  const variables = { id };
  const query = useQuery(ArtistPageDocument, { variables });
  const artist = query.data?.artist;
  return (
    <Page title={artist?.name} operation={{ query: ArtistPageDocument, variables }}>
      <Part
        what="this artist"
        query={query}
        value={artist}
        field={['artist', 'name']}
        shape="hero"
        empty={<NotFound what="artist" />}
      >
        {({ name, genre, url, songs, albums }) => (
          <>
            <Hero kind={joinFacts(['Artist', genre])} name={name} artwork={albums?.[0]?.artwork}>
              <StoreBadge url={url} />
              <a className="button" href="#tour">
                Tour dates
              </a>
            </Hero>

            <Section title="Songs">
              <Part what="songs" query={query} value={songs} field={['artist', 'songs']} empty="The store lists none.">
                {(list) => (
                  <ol className="song-columns">
                    {list.map((song) => (
                      <SongRow key={song.id} song={song} />
                    ))}
                  </ol>
                )}
              </Part>
            </Section>
            <Section title="Albums">
              <Part
                what="albums"
                query={query}
                value={albums}
                field={['artist', 'albums']}
                empty="The store lists none."
              >
                {(list) => (
                  <ul className="cards">
                    {list.map((album) => (
                      <AlbumCard key={album.id} album={album} />
                    ))}
                  </ul>
                )}
              </Part>
            </Section>

            <Tour artistId={id} />
          </>
        )}
      </Part>
    </Page>
  );
}
