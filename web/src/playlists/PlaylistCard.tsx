import type { ReactNode } from 'react';
import type { PlaylistCardFragment } from '../generated/graphql.ts';
import { Card } from '../music/Card.tsx';
import { formatCount, joinFacts } from '../ui/format.ts';

export function PlaylistCards({ playlists }: { playlists: readonly PlaylistCardFragment[] }): ReactNode {
  return (
    <ul className="cards">
      {playlists.map(({ id, title, size, isPublic, cover }) => (
        <Card key={id} href={`/playlists/${id}`} name={title} artwork={cover?.[0]?.song?.artwork}>
          {joinFacts([formatCount(size, 'song'), isPublic ? 'Public' : 'Private'])}
        </Card>
      ))}
    </ul>
  );
}
