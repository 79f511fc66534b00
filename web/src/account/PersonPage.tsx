import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { PersonPageDocument } from '../generated/graphql.ts';
import { PinBoard } from '../pins/PinCard.tsx';
import { PlaylistCards } from '../playlists/PlaylistCard.tsx';
import { Hero } from '../ui/Hero.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Part } from '../ui/Part.tsx';
import { Section } from '../ui/Section.tsx';

export function PersonPage({ id }: { id: string }): ReactNode {
  const variables = { id };
  const query = useQuery(PersonPageDocument, { variables });
  return (
    <Page title={query.data?.person?.name} operation={{ query: PersonPageDocument, variables }}>
      <Part
        what="this profile"
        query={query}
        value={query.data?.person}
        field={['person', 'id']}
        shape="hero"
        empty={<NotFound what="person" />}
      >
        {({ name, avatarURL, isArtist, pins, playlists }) => (
          <>
            <Hero kind={isArtist ? 'Artist' : 'Listener'} name={name} artwork={avatarURL} isRound />
            <Section title="Playlists">
              <Part what="playlists" query={query} value={playlists} field={['person', 'playlists']} empty="None yet.">
                {(list) => <PlaylistCards playlists={list} />}
              </Part>
            </Section>
            <Section title="Pins">
              <Part what="pins" query={query} value={pins} field={['person', 'pins']} empty="None yet.">
                {(list) => <PinBoard pins={list} />}
              </Part>
            </Section>
          </>
        )}
      </Part>
    </Page>
  );
}
