import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { nodesOf, sourceFor } from '../api/connections.ts';
import { type Feed, useLaterPages } from '../api/use-feed.ts';
import { usePageQuery } from '../api/use-page-query.ts';
import { ArtistAlbumsDocument, ArtistSongsDocument, type WorkOrder } from '../generated/graphql.ts';
import { AlbumShelf } from '../music/AlbumShelf.tsx';
import { SongList } from '../music/SongList.tsx';
import { PlayAllButton } from '../player/PlayButton.tsx';
import { songsOf } from '../player/rest-of.ts';
import { FeedList } from '../ui/FeedList.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { warningsAbout } from '../ui/WarningNote.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

interface Choice {
  id: string;
  kind: 'albums' | 'songs';
  order: WorkOrder;
}

const pathOf = ({ id, kind, order }: Choice): string =>
  `/artists/${id}/${kind}${order === 'NEWEST' ? '?order=newest' : ''}`;

interface DiscographyProps<Work> {
  choice: Choice;
  artist: { name: string; works: { isComplete: boolean } | null } | null | undefined;
  feed: Feed<{ node: Work | null }>;
  aside?: ReactNode;
  children(works: Work[]): ReactNode;
}

function Discography<Work>({ choice, artist, feed, aside, children }: DiscographyProps<Work>): ReactNode {
  const { id, kind } = choice;
  const { query } = feed;
  const tabs = (...changes: [string, Partial<Choice>][]): [string, string][] =>
    changes.map(([label, change]) => [label, pathOf({ ...choice, ...change })]);
  const isCut = artist?.works?.isComplete === false && warningsAbout(query, 'music').length === 0;
  return (
    <Page title={artist?.name && `${artist.name}’s ${kind}`} operation={query.operation}>
      <Loadable
        what="this artist"
        query={query}
        value={artist}
        field={['artist']}
        topic="music"
        hasSections
        empty={<NotFound what="artist" />}
      >
        {({ name }) => (
          <>
            <div className="page-head">
              <h1 className="modest">
                <Link href={`/artists/${id}`}>{name}</Link>
              </h1>
              <div className="cluster apart">
                <Tabs
                  label="Kinds of work"
                  current={pathOf(choice)}
                  tabs={tabs(['Albums', { kind: 'albums' }], ['Songs', { kind: 'songs' }])}
                />
                <Tabs
                  label="Order"
                  current={pathOf(choice)}
                  tabs={tabs(['Store order', { order: 'STORE' }], ['Newest first', { order: 'NEWEST' }])}
                />
              </div>
            </div>
            <Section title={kind === 'albums' ? 'Albums' : 'Songs'} aside={aside}>
              {isCut && (
                <div className="note calm">
                  <Info />
                  <p>iTunes lists at most 200 of an artist’s {kind}, so some may be missing here.</p>
                </div>
              )}
              <FeedList what={kind} feed={feed} field={['artist', 'works']} empty="The store lists none.">
                {children}
              </FeedList>
            </Section>
          </>
        )}
      </Loadable>
    </Page>
  );
}

function Albums(choice: Choice): ReactNode {
  const variables = { id: choice.id, order: choice.order };
  const query = usePageQuery(ArtistAlbumsDocument, variables);
  const feed = useLaterPages(
    query,
    sourceFor(ArtistAlbumsDocument, variables, ({ artist }) => artist?.works),
  );
  return (
    <Discography choice={choice} artist={query.data?.artist} feed={feed}>
      {(albums) => <AlbumShelf albums={albums} />}
    </Discography>
  );
}

function Songs(choice: Choice): ReactNode {
  const variables = { id: choice.id, order: choice.order, signedIn: useViewer().signedIn };
  const query = usePageQuery(ArtistSongsDocument, variables);
  const feed = useLaterPages(
    query,
    sourceFor(ArtistSongsDocument, variables, ({ artist }) => artist?.works),
  );
  const artist = query.data?.artist;
  const list = { name: artist?.name ?? '', href: pathOf(choice), ...songsOf(feed, nodesOf) };
  return (
    <Discography choice={choice} artist={artist} feed={feed} aside={<PlayAllButton list={list} noun="all" isSmall />}>
      {(tracks) => <SongList list={{ ...list, tracks }} />}
    </Discography>
  );
}

export function DiscographyPage({ id, kind }: Omit<Choice, 'order'>): ReactNode {
  const order = useSearchParams()[0].get('order') === 'newest' ? 'NEWEST' : 'STORE';
  const Works = kind === 'albums' ? Albums : Songs;
  return <Works key={order} id={id} kind={kind} order={order} />;
}
