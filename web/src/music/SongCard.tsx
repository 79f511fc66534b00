import type { ReactNode } from 'react';
import type { SongCardFragment } from '../generated/graphql.ts';
import { PlayButton } from '../player/PlayButton.tsx';
import { Card } from './Card.tsx';

export function SongCard({ song }: { song: SongCardFragment }): ReactNode {
  return (
    <Card
      href={`/songs/${song.id}`}
      name={song.name}
      caption={`Song · ${song.credit}`}
      artwork={song.artwork}
      action={<PlayButton song={song} />}
    />
  );
}
