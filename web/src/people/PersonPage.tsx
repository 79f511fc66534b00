import type { ReactNode } from 'react';
import { sourceFor } from '../api/connections.ts';
import { useLaterPages } from '../api/use-feed.ts';
import { usePageQuery } from '../api/use-page-query.ts';
import { MorePinsDocument, MorePlaylistsDocument, PersonPageDocument } from '../generated/graphql.ts';
import { PinBoard } from '../pins/PinCard.tsx';
import { PlaylistCards } from '../playlists/PlaylistCard.tsx';
import { FeedList } from '../ui/FeedList.tsx';
import { Hero } from '../ui/Hero.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { Moderation } from './Moderation.tsx';

export function PersonPage({ id }: { id: string }): ReactNode {
  const { viewer, isAdmin } = useViewer();
  const query = usePageQuery(PersonPageDocument, { id });
  const playlists = useLaterPages(
    query,
    sourceFor(MorePlaylistsDocument, { id }, ({ person }) => person?.playlistFeed),
  );
  const pins = useLaterPages(
    query,
    sourceFor(MorePinsDocument, { id }, ({ person }) => person?.pinFeed),
  );
  return (
    <Page title={query.data?.person?.name} operation={query.operation}>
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
              <FeedList what="playlists" feed={playlists} field={['person', 'playlistFeed']} empty="None yet.">
                {(list) => <PlaylistCards playlists={list} />}
              </FeedList>
            </Section>
            <Section title="Pins">
              <FeedList what="pins" feed={pins} field={['person', 'pinFeed']} empty="None yet.">
                {(list) => <PinBoard pins={list} />}
              </FeedList>
            </Section>
          </>
        )}
      </Loadable>
    </Page>
  );
}
