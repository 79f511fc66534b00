import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Byline } from '../account/Byline.tsx';
import { useViewer } from '../account/use-viewer.ts';
import { PlaylistPageDocument } from '../generated/graphql.ts';
import { formatCount } from '../ui/format.ts';
import { Hero } from '../ui/Hero.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Part } from '../ui/Part.tsx';
import { PlaylistEntries } from './PlaylistEntries.tsx';
import { PlaylistSettings } from './PlaylistSettings.tsx';

export function PlaylistPage({ id }: { id: string }): ReactNode {
  const { viewer } = useViewer();
  const variables = { id };
  const query = useQuery(PlaylistPageDocument, { variables });
  const isOwner = viewer !== undefined && viewer.id === query.data?.playlist?.owner?.id;
  return (
    <Page title={query.data?.playlist?.title} operation={{ query: PlaylistPageDocument, variables }}>
      <Part
        what="this playlist"
        query={query}
        value={query.data?.playlist}
        shape="hero"
        empty={<NotFound what="playlist" />}
      >
        {(playlist) => (
          <>
            <Hero
              kind={playlist.isPublic ? 'Public playlist' : 'Private playlist'}
              name={playlist.title}
              artwork={playlist.entries?.[0]?.song?.artwork}
              facts={
                <>
                  <Byline person={playlist.owner} /> · {formatCount(playlist.size, 'song')}
                </>
              }
            />
            <div className={isOwner ? 'columns with-sidebar' : undefined}>
              <PlaylistEntries playlist={playlist} isOwner={isOwner} />
              {isOwner && <PlaylistSettings playlist={playlist} />}
            </div>
          </>
        )}
      </Part>
    </Page>
  );
}
