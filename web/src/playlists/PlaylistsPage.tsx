import type { ReactNode } from 'react';
import { sourceFor } from '../api/connections.ts';
import { useFeed } from '../api/use-feed.ts';
import { PlaylistsPageDocument } from '../generated/graphql.ts';
import { FeedList } from '../ui/FeedList.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { SignedIn } from '../ui/SignedIn.tsx';
import { EmptyPlaylistForm, RandomPlaylistForm } from './NewPlaylist.tsx';
import { PlaylistCards } from './PlaylistCard.tsx';

function OwnPlaylists(): ReactNode {
  const feed = useFeed(sourceFor(PlaylistsPageDocument, {}, ({ me }) => me?.playlistFeed));
  return (
    <Section title="Yours">
      <FeedList
        what="your playlists"
        feed={feed}
        field={['me', 'playlistFeed']}
        shape="cards"
        empty="You have none yet. Start an empty one, or let chance pick the songs."
      >
        {(playlists) => <PlaylistCards playlists={playlists} />}
      </FeedList>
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
