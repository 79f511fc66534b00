import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { SignedIn } from '../account/SignedIn.tsx';
import { PlaylistsPageDocument } from '../generated/graphql.ts';
import { Page } from '../ui/Page.tsx';
import { Part } from '../ui/Part.tsx';
import { Section } from '../ui/Section.tsx';
import { EmptyPlaylistForm, RandomPlaylistForm } from './NewPlaylist.tsx';
import { PlaylistCards } from './PlaylistCard.tsx';

function OwnPlaylists(): ReactNode {
  const query = useQuery(PlaylistsPageDocument);
  return (
    <Section title="Yours">
      <Part
        what="your playlists"
        query={query}
        value={query.data?.me?.playlists}
        shape="cards"
        empty="You have none yet. Start an empty one, or let chance pick the songs."
      >
        {(playlists) => <PlaylistCards playlists={playlists} />}
      </Part>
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
