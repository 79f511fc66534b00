import { useReactiveVar } from '@apollo/client/react';
import { Pause, Play } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { followList, isCurrent, playback, playOrPause } from './playback.ts';
import { queueOf, type Track, type TrackList } from './queue.ts';

/** Shows only when it has the focus. */
export function PlayerShortcut(): ReactNode {
  const isOpen = useReactiveVar(playback) !== undefined;
  const go = (): void => document.querySelector<HTMLElement>('.player-toggle')?.focus();
  return (
    isOpen && (
      <button type="button" className="button skip-link" onClick={go}>
        Skip to the player
      </button>
    )
  );
}

/** Plays `list` through, starting at `track`. */
export function PlayButton({ list, track }: { list: TrackList; track: Track }): ReactNode {
  const current = useReactiveVar(playback);
  if (!track.previewUrl) return null;
  const isOn = isCurrent(current, list, track);
  const [Icon, verb] = isOn && current.status === 'playing' ? [Pause, 'Pause'] : [Play, 'Play'];
  return (
    <>
      <button
        type="button"
        className={isOn ? 'icon-button play-button current' : 'icon-button play-button'}
        aria-label={`${verb} ${track.name}`}
        onClick={() => playOrPause(list, track)}
      >
        <Icon fill="currentColor" />
      </button>
      {isOn && <PlayerShortcut />}
    </>
  );
}

interface PlayAllButtonProps {
  list: TrackList;
  /** For a song's own page, where the button stands for that song in whatever list it is playing. */
  track?: Track;
  /** Follows "Play" and "Pause". */
  noun: string;
  isSmall?: boolean;
}

export function PlayAllButton({ list, track, noun, isSmall }: PlayAllButtonProps): ReactNode {
  const current = useReactiveVar(playback);
  useEffect(() => followList(list), [list]);
  if (!queueOf(list)) return null;
  const isOn = isCurrent(current, list, track);
  const [Icon, verb] = isOn && current.status === 'playing' ? [Pause, 'Pause'] : [Play, 'Play'];
  return (
    <>
      <button
        type="button"
        className={isSmall ? 'button small' : 'button primary'}
        onClick={() => playOrPause(list, track)}
      >
        <Icon fill="currentColor" />
        {verb} {noun}
      </button>
      {isOn && <PlayerShortcut />}
    </>
  );
}
