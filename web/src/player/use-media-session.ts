import { useEffect } from 'react';
import { mayLoad } from '../browser/site.ts';
import { next, type Playback, pause, previous, resume, seek, stop } from './playback.ts';

/** Shows the song on the lock screen, and obeys the keyboard's and the headphones' media keys. */
export function useMediaSession({ queue, track, status }: Playback): void {
  const session = navigator.mediaSession as MediaSession | undefined;
  const hasNext = queue.index < queue.tracks.length - 1;

  useEffect(() => {
    if (!session) return;
    const { name, credit, thumbnail } = track;
    const artwork = thumbnail && mayLoad(thumbnail) ? [{ src: thumbnail }] : [];
    session.metadata = new MediaMetadata({ title: name, artist: credit, album: queue.name, artwork });
    session.playbackState = status === 'playing' ? 'playing' : 'paused';
    return () => {
      session.metadata = null;
      session.playbackState = 'none';
    };
  }, [session, track, queue.name, status]);

  useEffect(() => {
    const handlers: [MediaSessionAction, MediaSessionActionHandler | null][] = [
      ['play', resume],
      ['pause', pause],
      ['stop', stop],
      ['previoustrack', previous],
      ['nexttrack', hasNext ? next : null],
      ['seekto', ({ seekTime = 0 }) => seek(seekTime)],
    ];
    for (const [action, handler] of handlers) session?.setActionHandler(action, handler);
    return () => {
      for (const [action] of handlers) session?.setActionHandler(action, null);
    };
  }, [session, hasNext]);
}
