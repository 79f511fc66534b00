import { useReactiveVar } from '@apollo/client/react';
import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { isCurrent, playback, playOrPause } from './playback.ts';
import { queueOf, type Track, type TrackList } from './queue.ts';

/** Plays `list` through, starting at `track`. */
export function PlayButton({ list, track }: { list: TrackList; track: Track }): ReactNode {
  const current = useReactiveVar(playback);
  if (!track.previewUrl) return null;
  const isOn = isCurrent(current, list, track);
  const [Icon, verb] = isOn && current.status === 'playing' ? [Pause, 'Pause'] : [Play, 'Play'];
  return (
    <button
      type="button"
      className={isOn ? 'icon-button play-button current' : 'icon-button play-button'}
      aria-label={`${verb} ${track.name}`}
      onClick={() => playOrPause(list, track)}
    >
      <Icon fill="currentColor" />
    </button>
  );
}

interface PlayAllButtonProps {
  list: TrackList;
  /** Follows "Play" and "Pause". */
  noun: string;
  isSmall?: boolean;
}

export function PlayAllButton({ list, noun, isSmall }: PlayAllButtonProps): ReactNode {
  const current = useReactiveVar(playback);
  if (!queueOf(list)) return null;
  const [Icon, verb] = isCurrent(current, list) && current.status === 'playing' ? [Pause, 'Pause'] : [Play, 'Play'];
  return (
    <button type="button" className={isSmall ? 'button small' : 'button primary'} onClick={() => playOrPause(list)}>
      <Icon fill="currentColor" />
      {verb} {noun}
    </button>
  );
}
