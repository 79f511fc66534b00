import { makeVar } from '@apollo/client';
import { isSameTrack, type Queue, queueOf, type Track, type TrackList } from './queue.ts';

/** Later in a song than this, "previous" starts it again. */
const RESTART_AFTER_SECONDS = 3;
/** A dead clip is skipped, but this many in a row mean that the network is at fault. */
const MOST_FAILURES = 3;

export interface Playback {
  queue: Queue;
  track: Track;
  status: 'playing' | 'paused' | 'failed';
}

/** One element for the whole app, so the music plays on from page to page. */
export const audio = new Audio();
export const playback = makeVar<Playback | undefined>(undefined);

let failuresInARow = 0;

function setStatus(status: Playback['status']): void {
  const current = playback();
  if (current) playback({ ...current, status });
}

function load(queue: Queue | undefined, index = queue?.index ?? 0): boolean {
  const track = queue?.tracks[index];
  if (!track) return false;
  playback({ queue: { ...queue, index }, track, status: 'playing' });
  audio.src = track.previewUrl ?? '';
  resume();
  return true;
}

export function resume(): void {
  const current = playback();
  if (current?.status === 'failed') load(current.queue);
  // Any other refusal either arrives as an `error` event too, or means that another clip took over.
  else if (current) audio.play().catch(({ name }: DOMException) => name === 'NotAllowedError' && setStatus('paused'));
}

export function pause(): void {
  audio.pause();
}

export function toggle(): void {
  if (playback()?.status === 'playing') pause();
  else resume();
}

export function seek(seconds: number): void {
  audio.currentTime = seconds;
}

export function jumpTo(index: number): boolean {
  return load(playback()?.queue, index);
}

export function next(): boolean {
  return jumpTo((playback()?.queue.index ?? 0) + 1);
}

export function previous(): void {
  if (audio.currentTime > RESTART_AFTER_SECONDS || !jumpTo((playback()?.queue.index ?? 0) - 1)) seek(0);
}

/** Whether the player is on `track` or, without one, anywhere in `list`. */
export function isCurrent(current: Playback | undefined, list: TrackList, track?: Track): current is Playback {
  return current !== undefined && (track ? isSameTrack(current.track, track) : current.queue.href === list.href);
}

/** Plays `list` through from `track` or from its top, or pauses or resumes it if it is on already. */
export function playOrPause(list: TrackList, track?: Track): void {
  failuresInARow = 0;
  const isOver = audio.ended || playback()?.status === 'failed';
  if (isCurrent(playback(), list, track) && !isOver) toggle();
  else load(queueOf(list, track));
}

export function stop(): void {
  playback(undefined);
  // Letting go of the clip also takes the system's media controls away.
  audio.removeAttribute('src');
  audio.load();
}

audio.addEventListener('play', () => setStatus('playing'));
audio.addEventListener('pause', () => audio.error || setStatus('paused'));
audio.addEventListener('ended', next);
audio.addEventListener('playing', () => {
  failuresInARow = 0;
});
audio.addEventListener('error', () => {
  failuresInARow += 1;
  if (failuresInARow >= MOST_FAILURES || !next()) setStatus('failed');
});
