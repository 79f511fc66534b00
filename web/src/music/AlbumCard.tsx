import type { ReactNode } from 'react';
import type { AlbumCardFragment } from '../generated/graphql.ts';
import { joinFacts } from '../ui/format.ts';
import { Card } from './Card.tsx';

export function AlbumCard({ album }: { album: AlbumCardFragment }): ReactNode {
  const caption = joinFacts(['Album', album.releaseDate?.slice(0, 4), album.credit]);
  return <Card href={`/albums/${album.id}`} name={album.name} caption={caption} artwork={album.artwork} />;
}
