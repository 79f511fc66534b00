import { makeVar } from '@apollo/client';
import type { PlayableFragment } from '../generated/graphql.ts';

export interface Playback {
  song: PlayableFragment;
  status: 'playing' | 'paused' | 'failed';
}

/** One element for the whole app, so a clip plays on from page to page. */
export const audio = new Audio();
export const playback = makeVar<Playback | undefined>(undefined);

const STATUS_AFTER = { play: 'playing', pause: 'paused', error: 'failed' } as const;

for (const [event, status] of Object.entries(STATUS_AFTER)) {
  audio.addEventListener(event, () => {
    const current = playback();
    if (current) playback({ ...current, status: audio.error ? 'failed' : status });
  });
}

export function togglePlayback(song: PlayableFragment): void {
  const current = playback();
  if (current?.song.id !== song.id || current.status === 'failed') {
    playback({ song, status: 'playing' });
    audio.src = song.previewUrl ?? '';
  }
  // A refusal either arrives as an `error` event too, or means that another clip took over.
  if (audio.paused) audio.play().catch(() => {});
  else audio.pause();
}

export function stopPlayback(): void {
  audio.pause();
  playback(undefined);
}
