import { useReactiveVar } from '@apollo/client/react';
import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PlayableFragment } from '../generated/graphql.ts';
import { playback, togglePlayback } from './playback.ts';

export function PlayButton({ song, hasText }: { song: PlayableFragment; hasText?: boolean }): ReactNode {
  const current = useReactiveVar(playback);
  if (!song.previewUrl) return null;
  const isPlaying = current?.song.id === song.id && current.status === 'playing';
  const [Icon, verb] = isPlaying ? [Pause, 'Pause'] : [Play, 'Play'];
  return (
    <button
      type="button"
      className={hasText ? 'button primary' : 'icon-button play-button'}
      aria-label={hasText ? undefined : `${verb} ${song.name}`}
      onClick={() => togglePlayback(song)}
    >
      <Icon fill="currentColor" />
      {hasText && `${verb} preview`}
    </button>
  );
}
