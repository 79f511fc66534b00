import { makeVar } from '@apollo/client';
import { retryDelayMs } from '../api/backoff.ts';
import { toastNews, toastProblem } from '../ui/Toast.tsx';
import { extend, isSameTrack, type Queue, queueOf, type Track, type TrackList } from './queue.ts';

/** Later in a song than this, "previous" starts it again. */
const RESTART_AFTER_SECONDS = 3;
/** A clip that gives nothing for this long has failed. */
const LONGEST_STALL_MS = 10_000;
/** A longer list is read on as it plays. */
const SONGS_AHEAD = 1_000;
/** How many songs past a failed one are tried, to tell a dead clip from a dead network. */
const MOST_SKIPPED = 3;

export interface Playback {
  queue: Queue;
  track: Track;
  /** What the listener wants, whether or not there is sound. */
  status: 'playing' | 'paused';
  /** Why there is none. */
  hitch?: 'loading' | 'failed' | undefined;
}

/** One element for the whole app, so the music plays on from page to page. */
export const audio = new Audio();
export const playback = makeVar<Playback | undefined>(undefined);

let failuresInARow = 0;
/** False after a song was picked out, which is then never skipped. */
let maySkip = false;
/** Ends a stall, or tries a failed clip again. */
let timer: ReturnType<typeof setTimeout> | undefined;
let filling = new AbortController();

function update(changes: Partial<Playback>): void {
  const current = playback();
  if (current) playback({ ...current, ...changes });
}

function fetchClip({ previewUrl }: Track, seconds = 0): void {
  clearTimeout(timer);
  audio.src = previewUrl ?? '';
  if (seconds > 0) audio.currentTime = seconds;
  play();
}

function play(): void {
  // Any other refusal either arrives as an `error` event too, or means that another clip took over.
  audio.play().catch(({ name }: DOMException) => name === 'NotAllowedError' && pause());
}

function load(queue: Queue | undefined, index: number, isSkippable: boolean): boolean {
  const track = queue?.tracks[index];
  if (!track) return false;
  failuresInARow = 0;
  maySkip = isSkippable;
  playback({ queue: { ...queue, index }, track, status: 'playing' });
  fetchClip(track);
  return true;
}

const hasRoom = ({ tracks, index }: Queue): boolean => tracks.length - index < SONGS_AHEAD;

/** Adds to the queue what its page had not loaded. */
async function fill({ rest }: Queue): Promise<void> {
  const heading = 'The rest of the queue has not loaded';
  filling.abort();
  filling = new AbortController();
  const { signal } = filling;
  toastProblem(heading, undefined);
  if (!rest) return;
  try {
    for await (const tracks of rest({ signal, onProblem: (problem) => toastProblem(heading, problem) })) {
      const queue = playback()?.queue;
      if (queue) update({ queue: extend(queue, tracks) });
      if (audio.ended) next();
      let current = playback();
      while (current && !hasRoom(current.queue))
        current = await new Promise((resolve) => playback.onNextChange(resolve));
    }
  } catch {
    // `onProblem` has been told why, unless another list took over.
  }
  const queue = playback()?.queue;
  if (queue && !signal.aborted) update({ queue: { ...queue, rest: undefined } });
}

export function resume(): void {
  const current = playback();
  update({ status: 'playing' });
  if (current?.hitch === 'failed') fetchClip(current.track, audio.currentTime);
  else if (current) play();
}

export function pause(): void {
  clearTimeout(timer);
  audio.pause();
  update({ status: 'paused' });
}

export function toggle(): void {
  if (playback()?.status === 'playing') pause();
  else resume();
}

export function seek(seconds: number): void {
  audio.currentTime = seconds;
}

export function jumpTo(index: number): boolean {
  return load(playback()?.queue, index, false);
}

export function next(): boolean {
  const queue = playback()?.queue;
  return load(queue, (queue?.index ?? 0) + 1, true);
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
  const current = playback();
  const isOn = isCurrent(current, list, track) && !audio.ended;
  const queue = queueOf(list, track ?? (isOn ? current.track : undefined));
  // A song that is resumed from another list goes on in that one. Its own page has no list to offer.
  const isMoving = current?.status === 'paused' && current.queue.href !== list.href && list.tracks.length > 1;
  const isNewQueue = queue && (!isOn || isMoving);
  if (!isOn) load(queue, queue?.index ?? 0, !track);
  else {
    if (isNewQueue) update({ queue });
    toggle();
  }
  if (isNewQueue) fill(queue);
}

/** Lets the queue follow a list that was incomplete when it began to play. */
export function followList(list: TrackList): void {
  const current = playback();
  const queue = isCurrent(current, list) && queueOf(list, current.track);
  if (queue && queue.tracks.length > current.queue.tracks.length)
    update({ queue: { ...queue, rest: current.queue.rest } });
}

export function stop(): void {
  clearTimeout(timer);
  filling.abort();
  playback(undefined);
  // Letting go of the clip also takes the system's media controls away.
  audio.removeAttribute('src');
  audio.load();
}

function canLoad({ previewUrl }: Track): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = new Audio();
    probe.preload = 'metadata';
    probe.addEventListener('loadedmetadata', () => resolve(true));
    probe.addEventListener('error', () => resolve(false));
    probe.src = previewUrl ?? '';
  });
}

/** A clip is passed over only when a later one loads. Otherwise the fault is the network's, and the song waits for it. */
async function skipIfDead({ queue, track }: Playback): Promise<void> {
  for (const later of queue.tracks.slice(queue.index + 1, queue.index + 1 + MOST_SKIPPED)) {
    if (!(await canLoad(later))) continue;
    // The network may have come back just now.
    const isDead = !(await canLoad(track));
    const current = playback();
    if (!isDead || current?.track !== track || current.hitch !== 'failed' || current.status !== 'playing') return;
    toastNews(`“${track.name}” was skipped: its preview could not be played.`);
    next();
    return;
  }
}

function fail(): void {
  clearTimeout(timer);
  update({ hitch: 'failed' });
  const current = playback();
  if (current?.status !== 'playing') return;
  timer = setTimeout(resume, retryDelayMs(failuresInARow + 2));
  failuresInARow += 1;
  if (maySkip && navigator.onLine) skipIfDead(current);
}

audio.addEventListener('play', () => update({ status: 'playing' }));
audio.addEventListener('pause', () => audio.error || (audio.paused && pause()));
audio.addEventListener('ended', next);
audio.addEventListener('error', fail);
audio.addEventListener('waiting', () => {
  clearTimeout(timer);
  timer = setTimeout(fail, LONGEST_STALL_MS);
  update({ hitch: playback()?.hitch ?? 'loading' });
});
audio.addEventListener('playing', () => {
  clearTimeout(timer);
  failuresInARow = 0;
  update({ hitch: undefined });
});
addEventListener('online', () => playback()?.status === 'playing' && resume());
