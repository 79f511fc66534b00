import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { nodesOf, sourceFor } from '../api/connections.ts';
import { useLaterPages } from '../api/use-feed.ts';
import type { PageQuery } from '../api/use-page-query.ts';
import { MoreFollowsDocument, MoreLikedSongsDocument, SetLikeDocument } from '../generated/graphql.ts';
import { ArtistChips } from '../music/ArtistChips.tsx';
import { MissingSongRow, SongRow } from '../music/SongRow.tsx';
import { PlayAllButton } from '../player/PlayButton.tsx';
import { songsOf } from '../player/rest-of.ts';
import { FeedList } from '../ui/FeedList.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { RemoveButton } from '../ui/RemoveButton.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowNextPage } from '../ui/ShowMore.tsx';

export function FollowedArtists({ query }: { query: PageQuery }): ReactNode {
  const feed = useLaterPages(
    query,
    sourceFor(MoreFollowsDocument, {}, ({ me }) => me?.followFeed),
  );
  return (
    <Section title="Artists you follow">
      <FeedList
        what="your artists"
        feed={feed}
        field={['me', 'followFeed']}
        shape="line"
        empty="Press Follow on an artist’s page to see their concerts first."
      >
        {(artists) => <ArtistChips artists={artists} />}
      </FeedList>
    </Section>
  );
}

export function LikedSongs({ query }: { query: PageQuery }): ReactNode {
  const feed = useLaterPages(
    query,
    sourceFor(MoreLikedSongsDocument, {}, ({ me }) => me?.likedSongs),
  );
  const list = { name: 'Songs you like', href: '/profile', ...songsOf(feed, nodesOf) };
  return (
    <Section title="Songs you like" aside={<PlayAllButton list={list} noun="all" isSmall />}>
      <Loadable
        what="your likes"
        query={query}
        value={feed.edges}
        field={['me', 'likedSongs']}
        empty="Press the heart on a song, and it is kept here."
      >
        {(edges) => (
          <ul className="song-list">
            {edges.map(({ songId, node }) =>
              node ? (
                <SongRow key={songId} song={node} list={list} />
              ) : (
                <MissingSongRow key={songId} isGone={feed.isSettled}>
                  <RemoveButton
                    label="Remove the missing song"
                    icon={X}
                    consequence="It is taken out of your likes."
                    confirmLabel="Remove"
                    mutation={SetLikeDocument}
                    variables={{ songId, like: 'REMOVE' }}
                    onRemoved={feed.readAgain}
                  />
                </MissingSongRow>
              ),
            )}
          </ul>
        )}
      </Loadable>
      <ShowNextPage feed={feed} />
    </Section>
  );
}
