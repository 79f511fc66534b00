import type { ReactNode } from 'react';
import { usePageQuery } from '../api/use-page-query.ts';
import { PersonPageDocument } from '../generated/graphql.ts';
import { PinBoard } from '../pins/PinCard.tsx';
import { PlaylistCards } from '../playlists/PlaylistCard.tsx';
import { Hero } from '../ui/Hero.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowMore } from '../ui/ShowMore.tsx';
import { useLimit } from '../ui/use-limit.ts';
import { useViewer } from '../viewer/Viewer.tsx';
import { Moderation } from './Moderation.tsx';

export function PersonPage({ id }: { id: string }): ReactNode {
  const { viewer, isAdmin } = useViewer();
  const playlists = useLimit('playlists', 12);
  const pins = useLimit('pins', 12);
  const query = usePageQuery(PersonPageDocument, { id, pins: pins.toFetch });
  return (
    <Page title={query.data?.person?.name} query={query}>
      <Loadable
        what="this profile"
        query={query}
        value={query.data?.person}
        field={['person']}
        hasSections
        shape="hero"
        empty={<NotFound what="person" />}
      >
        {(person) => (
          <>
            <Hero
              kind={person.isArtist ? 'Artist' : 'Listener'}
              name={person.name}
              artwork={person.avatarURL}
              isRound
            />
            {isAdmin && viewer?.id !== person.id && <Moderation person={person} />}
            <Section title="Playlists">
              <Loadable
                what="playlists"
                query={query}
                value={person.playlists}
                field={['person', 'playlists']}
                empty="None yet."
              >
                {(list) => <PlaylistCards playlists={list} limit={playlists} />}
              </Loadable>
            </Section>
            <Section title="Pins">
              <Loadable what="pins" query={query} value={person.pins} field={['person', 'pins']} empty="None yet.">
                {(list) => (
                  <>
                    <PinBoard pins={list.slice(0, pins.shown)} />
                    <ShowMore limit={pins} count={list.length} />
                  </>
                )}
              </Loadable>
            </Section>
          </>
        )}
      </Loadable>
    </Page>
  );
}
