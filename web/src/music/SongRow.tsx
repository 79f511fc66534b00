import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { SongRowFragment } from '../generated/graphql.ts';
import { PlayButton } from '../player/PlayButton.tsx';
import { Artwork } from '../ui/Artwork.tsx';
import { formatDuration } from '../ui/format.ts';

interface SongRowProps {
  song: SongRowFragment;
  /** Takes the artwork's place. */
  lead?: ReactNode;
  /** Takes the duration's place. */
  figure?: string;
  children?: ReactNode;
}

export function SongRow({ song, lead, figure, children }: SongRowProps): ReactNode {
  return (
    <li className="row">
      {lead ?? <Artwork src={song.thumbnail} name={song.name} />}
      <div className="row-text">
        <Link className="title" href={`/songs/${song.id}`}>
          {song.name}
        </Link>
        <span className="muted">{song.credit}</span>
      </div>
      <span className="row-figure">{figure ?? (song.durationMs ? formatDuration(song.durationMs) : null)}</span>
      <PlayButton song={song} />
      {children}
    </li>
  );
}
