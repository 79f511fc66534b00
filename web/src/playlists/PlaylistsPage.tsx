import type { ReactNode } from 'react';
import { usePageQuery } from '../api/use-page-query.ts';
import { PlaylistsPageDocument } from '../generated/graphql.ts';
import { Loadable } from '../ui/Loadable.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { SignedIn } from '../ui/SignedIn.tsx';
import { useLimit } from '../ui/use-limit.ts';
import { EmptyPlaylistForm, RandomPlaylistForm } from './NewPlaylist.tsx';
import { PlaylistCards } from './PlaylistCard.tsx';

function OwnPlaylists(): ReactNode {
  const limit = useLimit('playlists', 24);
  const query = usePageQuery(PlaylistsPageDocument, {});
  return (
    <Section title="Yours">
      <Loadable
        what="your playlists"
        query={query}
        value={query.data?.me?.playlists}
        field={['me', 'playlists']}
        shape="cards"
        empty="You have none yet. Start an empty one, or let chance pick the songs."
      >
        {(playlists) => <PlaylistCards playlists={playlists} limit={limit} />}
      </Loadable>
    </Section>
  );
}

export function PlaylistsPage(): ReactNode {
  return (
    <Page title="Playlists" operation={{ query: PlaylistsPageDocument }}>
      <div className="page-head">
        <h1>Playlists</h1>
        <p className="lead">Collect songs one by one, or have a set drawn at random.</p>
      </div>
      <SignedIn reason="Sign in to make playlists and see yours.">
        <OwnPlaylists />
        <div className="columns">
          <div className="panel">
            <Section title="Generate a random one">
              <RandomPlaylistForm />
            </Section>
          </div>
          <div className="panel">
            <Section title="Start an empty one">
              <EmptyPlaylistForm />
            </Section>
          </div>
        </div>
      </SignedIn>
    </Page>
  );
}
