import type { ReactNode } from 'react';
import type { PlaylistCardFragment } from '../generated/graphql.ts';
import { Card } from '../music/Card.tsx';
import { formatCount, joinFacts } from '../ui/format.ts';
import { ShowMore } from '../ui/ShowMore.tsx';
import type { Limit } from '../ui/use-limit.ts';

export function PlaylistCards({
  playlists,
  limit,
}: {
  playlists: readonly PlaylistCardFragment[];
  limit: Limit;
}): ReactNode {
  return (
    <>
      <ul className="cards">
        {playlists.slice(0, limit.shown).map(({ id, title, size, isPublic, cover }) => (
          <Card key={id} href={`/playlists/${id}`} name={title} artwork={cover?.[0]?.song?.artwork}>
            {joinFacts([formatCount(size, 'song'), isPublic ? 'Public' : 'Private'])}
          </Card>
        ))}
      </ul>
      <ShowMore limit={limit} count={playlists.length} />
    </>
  );
}
