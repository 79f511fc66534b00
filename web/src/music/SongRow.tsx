import './music.css';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'wouter';
import type { SongRowFragment } from '../generated/graphql.ts';
import { PlayButton } from '../player/PlayButton.tsx';
import type { TrackList } from '../player/queue.ts';
import { Artwork } from '../ui/Artwork.tsx';
import { ExplicitMark } from '../ui/ExplicitMark.tsx';
import { formatDuration, joinFacts } from '../ui/format.ts';
import { AddToPlaylist } from './AddToPlaylist.tsx';
import { LikeButton } from './LikeButton.tsx';

interface SongRowProps extends Pick<ComponentProps<'li'>, 'ref' | 'style' | 'children'> {
  song: SongRowFragment & { entryId?: string };
  /** What plays on after this song. */
  list: TrackList;
  /** Stands first: a rank, a track number or a handle. */
  lead?: ReactNode;
  hasArtwork?: boolean;
  /** Follows the credit. */
  fact?: string;
}

export function SongRow({ song, list, lead, hasArtwork = true, fact, children, ...item }: SongRowProps): ReactNode {
  const { id, name, credit, durationMs } = song;
  return (
    <li className="row song-row" {...item}>
      {typeof lead === 'number' ? <span className="row-figure row-number">{lead}</span> : lead}
      {hasArtwork && <Artwork src={song.thumbnail} name={name} />}
      <div className="row-text">
        <Link className="title stretched" href={`/songs/${id}`}>
          {name}
        </Link>
        <span className="muted">
          <ExplicitMark isExplicit={song.explicit} />
          {joinFacts([credit, fact])}
        </span>
      </div>
      <span className="row-figure song-length">{durationMs ? formatDuration(durationMs) : null}</span>
      <div className="row-actions">
        <LikeButton song={song} />
        <AddToPlaylist name={name} songIds={[id]} />
        <PlayButton list={list} track={song} />
        {children}
      </div>
    </li>
  );
}

/** Holds a song's place. Only one that is known to be gone has `children`: buttons to remove it. */
export function MissingSongRow({ isGone, lead, children, ...item }: MissingSongRowProps): ReactNode {
  return (
    <li className="row song-row" {...item}>
      {lead}
      <span className="artwork" />
      <span className="row-text muted">
        {isGone ? 'This song has left the store.' : 'Still saved. Its details will be back soon.'}
      </span>
      {isGone && children}
    </li>
  );
}

type MissingSongRowProps = Pick<SongRowProps, 'ref' | 'style' | 'lead' | 'children'> & { isGone: boolean };
