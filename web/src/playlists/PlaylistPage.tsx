import type { ReactNode } from 'react';
import { nodesOf, sourceFor } from '../api/connections.ts';
import { useLaterPages } from '../api/use-feed.ts';
import { type PageQuery, usePageQuery } from '../api/use-page-query.ts';
import { type EntryFragment, PlaylistPageDocument, type PlaylistPageQuery } from '../generated/graphql.ts';
import { PlayAllButton } from '../player/PlayButton.tsx';
import type { Track } from '../player/queue.ts';
import { songsOf } from '../player/rest-of.ts';
import { formatCount } from '../ui/format.ts';
import { Hero } from '../ui/Hero.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowNextPage } from '../ui/ShowMore.tsx';
import { Byline } from '../viewer/Byline.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { PlaylistDownload } from './PlaylistDownload.tsx';
import { PlaylistEntries } from './PlaylistEntries.tsx';
import { PlaylistSettings, TakeDownButton } from './PlaylistSettings.tsx';

function tracksOf(edges: readonly { node: EntryFragment | null }[]): Track[] {
  return nodesOf(edges).flatMap(({ id, song }) => (song ? [{ ...song, entryId: id }] : []));
}

function Playlist({
  query,
  playlist,
}: {
  query: PageQuery;
  playlist: NonNullable<PlaylistPageQuery['playlist']>;
}): ReactNode {
  const { id, title, owner, size } = playlist;
  const { viewer, signedIn, isAdmin } = useViewer();
  const isOwner = viewer !== undefined && viewer.id === owner?.id;
  const source = sourceFor(PlaylistPageDocument, { id, signedIn }, (data) => data.playlist?.entryFeed);
  const feed = useLaterPages(query, source, size);
  const entries = feed.edges && nodesOf(feed.edges);
  const list = { name: title, href: `/playlists/${id}`, ...songsOf(feed, tracksOf) };
  return (
    <>
      <Hero
        kind={playlist.isPublic ? 'Public playlist' : 'Private playlist'}
        name={title}
        artwork={entries?.find(({ song }) => song)?.song?.artwork}
        facts={
          <>
            <Byline person={owner} /> · {formatCount(size, 'song')}
          </>
        }
      >
        <PlayAllButton list={list} noun="playlist" />
        {size > 0 && <PlaylistDownload id={id} title={title} />}
        {isAdmin && !isOwner && <TakeDownButton playlist={playlist} />}
      </Hero>
      <div className={isOwner ? 'columns with-sidebar' : undefined}>
        <Section title="Songs">
          <Loadable
            what="the songs"
            query={query}
            value={entries}
            field={['playlist', 'entryFeed']}
            empty={isOwner ? 'No songs yet. Every song and album has a button that adds it.' : 'No songs yet.'}
          >
            {(loaded) => (
              <PlaylistEntries
                isSettled={feed.isSettled}
                playlistId={id}
                entries={loaded}
                list={list}
                isOwner={isOwner}
              />
            )}
          </Loadable>
          <ShowNextPage feed={feed} />
        </Section>
        {isOwner && <PlaylistSettings playlist={playlist} />}
      </div>
    </>
  );
}

export function PlaylistPage({ id }: { id: string }): ReactNode {
  const query = usePageQuery(PlaylistPageDocument, { id, signedIn: useViewer().signedIn });
  return (
    <Page title={query.data?.playlist?.title} operation={query.operation}>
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
