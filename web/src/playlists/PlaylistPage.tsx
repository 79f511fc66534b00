import type { ReactNode } from 'react';
import { type QueryState, usePageQuery } from '../api/use-page-query.ts';
import { PlaylistPageDocument, type PlaylistPageQuery } from '../generated/graphql.ts';
import { PlayAllButton } from '../player/PlayButton.tsx';
import { formatCount } from '../ui/format.ts';
import { Hero } from '../ui/Hero.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { Byline } from '../viewer/Byline.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { PlaylistEntries } from './PlaylistEntries.tsx';
import { PlaylistSettings } from './PlaylistSettings.tsx';

function Playlist({
  query,
  playlist,
}: {
  query: QueryState;
  playlist: NonNullable<PlaylistPageQuery['playlist']>;
}): ReactNode {
  const { id, title, owner, entries } = playlist;
  const { viewer } = useViewer();
  const isOwner = viewer !== undefined && viewer.id === owner?.id;
  const tracks = entries?.flatMap(({ id: entryId, song }) => (song ? [{ ...song, entryId }] : [])) ?? [];
  const list = { name: title, href: `/playlists/${id}`, tracks };
  return (
    <>
      <Hero
        kind={playlist.isPublic ? 'Public playlist' : 'Private playlist'}
        name={title}
        artwork={tracks[0]?.artwork}
        facts={
          <>
            <Byline person={owner} /> · {formatCount(playlist.size, 'song')}
          </>
        }
      >
        <PlayAllButton list={list} noun="playlist" />
      </Hero>
      <div className={isOwner ? 'columns with-sidebar' : undefined}>
        <Section title="Songs">
          <Loadable
            what="the songs"
            query={query}
            value={entries}
            field={['playlist', 'entries']}
            empty={isOwner ? 'No songs yet. Every song and album has a button that adds it.' : 'No songs yet.'}
          >
            {(loaded) => (
              <PlaylistEntries query={query} playlistId={id} entries={loaded} list={list} isOwner={isOwner} />
            )}
          </Loadable>
        </Section>
        {isOwner && <PlaylistSettings playlist={playlist} />}
      </div>
    </>
  );
}

export function PlaylistPage({ id }: { id: string }): ReactNode {
  const query = usePageQuery(PlaylistPageDocument, { id, signedIn: useViewer().signedIn });
  return (
    <Page title={query.data?.playlist?.title} query={query}>
      <Loadable
        what="this playlist"
        query={query}
        value={query.data?.playlist}
        field={['playlist']}
        hasSections
        shape="hero"
        empty={<NotFound what="playlist" />}
      >
        {(playlist) => <Playlist query={query} playlist={playlist} />}
      </Loadable>
    </Page>
  );
}
