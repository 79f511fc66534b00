import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { isPresent, nodesOf } from '../api/connections.ts';
import { concerns } from '../api/outcome.ts';
import { useAction } from '../api/use-action.ts';
import type { QueryState } from '../api/use-page-query.ts';
import { type LikedSongsFragment, MoreLikedSongsDocument, SetLikeDocument } from '../generated/graphql.ts';
import { MissingSongRow, SongRow } from '../music/SongRow.tsx';
import { PlayAllButton } from '../player/PlayButton.tsx';
import { Artwork } from '../ui/Artwork.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowNextPage } from '../ui/ShowMore.tsx';
import { toastProblem } from '../ui/Toast.tsx';

const LIKES = ['me', 'likedSongs'];

interface FollowedArtistsProps {
  query: QueryState;
  artists: readonly ({ id: string; name: string } | null)[] | null | undefined;
}

export function FollowedArtists({ query, artists }: FollowedArtistsProps): ReactNode {
  return (
    <Section title="Artists you follow">
      <Loadable
        what="your artists"
        query={query}
        value={artists?.filter(isPresent)}
        field={['me', 'followedArtists']}
        shape="line"
        empty="Press Follow on an artist’s page to see their concerts first."
      >
        {(list) => (
          <ul className="cluster">
            {list.map(({ id, name }) => (
              <li key={id}>
                <Link className="button with-artwork" href={`/artists/${id}`}>
                  <Artwork src={null} name={name} isRound />
                  {name}
                </Link>
              </li>
            ))}
          </ul>
        )}
      </Loadable>
    </Section>
  );
}

export function LikedSongs({
  query,
  likes,
}: {
  query: QueryState;
  likes: LikedSongsFragment | null | undefined;
}): ReactNode {
  const setLike = useAction(SetLikeDocument, toastProblem('The like was not removed'));
  const list = { name: 'Songs you like', href: '/profile', tracks: likes ? nodesOf(likes) : [] };
  const isGone = (index: number): boolean =>
    !query.isLoading && !query.errors.some((error) => concerns(error, [...LIKES, 'edges', index, 'node']));
  return (
    <Section title="Songs you like" aside={<PlayAllButton list={list} noun="all" isSmall />}>
      <Loadable
        what="your likes"
        query={query}
        value={likes?.edges}
        field={LIKES}
        empty="Press the heart on a song, and it is kept here."
      >
        {(edges) => (
          <ul className="song-list">
            {edges.map(({ songId, node }, index) =>
              node ? (
                <SongRow key={songId} song={node} list={list} />
              ) : (
                <MissingSongRow key={songId} isGone={isGone(index)}>
                  <button
                    type="button"
                    className="icon-button"
                    aria-label="Remove the missing song"
                    onClick={() => setLike.run({ songId, like: 'REMOVE' }).then(query.refetch)}
                  >
                    <X />
                  </button>
                </MissingSongRow>
              ),
            )}
          </ul>
        )}
      </Loadable>
      <ShowNextPage pageInfo={likes?.pageInfo} query={MoreLikedSongsDocument} variables={{}} />
    </Section>
  );
}
