import './Player.css';
import { useReactiveVar } from '@apollo/client/react';
import { Pause, Play, SkipBack, SkipForward, X } from 'lucide-react';
import { type CSSProperties, type ReactNode, useEffect, useEffectEvent, useSyncExternalStore } from 'react';
import { Link } from 'wouter';
import { send } from '../api/send.ts';
import { RecordListenDocument } from '../generated/graphql.ts';
import { Artwork } from '../ui/Artwork.tsx';
import { formatDuration } from '../ui/format.ts';
import { StoreBadge } from '../ui/StoreBadge.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { audio, next, type Playback, playback, previous, seek, stop, toggle } from './playback.ts';
import { QueueMenu } from './QueueMenu.tsx';
import { useMediaSession } from './use-media-session.ts';

function onAudio(events: (keyof HTMLMediaElementEventMap)[], listener: () => void): () => void {
  const removed = new AbortController();
  for (const event of events) audio.addEventListener(event, listener, { signal: removed.signal });
  return () => removed.abort();
}

const onProgress = (listener: () => void): (() => void) => onAudio(['timeupdate', 'durationchange'], listener);

function Position(): ReactNode {
  const seconds = useSyncExternalStore(onProgress, () => Math.floor(audio.currentTime));
  const length = useSyncExternalStore(onProgress, () => (Number.isFinite(audio.duration) ? audio.duration : 0));
  const [elapsed, total] = [seconds, length].map((each) => formatDuration(each * 1000));
  return (
    <div className="player-position">
      <span className="row-figure">{elapsed}</span>
      <input
        type="range"
        aria-label="Position"
        aria-valuetext={`${elapsed} of ${total}`}
        max={Math.round(length) || 1}
        value={seconds}
        style={{ '--played': `${(100 * seconds) / (length || 1)}%` } as CSSProperties}
        onChange={({ target }) => seek(target.valueAsNumber)}
      />
      <span className="row-figure">{total}</span>
    </div>
  );
}

function captionOf({ track, status, hitch }: Playback): string {
  if (hitch === 'failed') return status === 'playing' ? 'Could not play it. Trying again…' : 'Could not play it.';
  return hitch && status === 'playing' ? 'Loading the preview…' : track.credit;
}

function PlayerBar({ current }: { current: Playback }): ReactNode {
  const { queue, track, status, hitch } = current;
  const { viewer } = useViewer();
  useMediaSession(current);

  // Resuming or seeking is not another listen. One that goes uncounted is no loss to the listener, who is not told.
  const onPlaying = useEffectEvent(() => {
    if (audio.currentTime < 1 && !viewer?.isSuspended) send(RecordListenDocument, { songId: track.id });
  });
  useEffect(() => onAudio(['playing'], () => onPlaying()), []);

  const [Icon, verb] = status === 'playing' ? [Pause, 'Pause'] : [Play, 'Play'];
  const isLast = queue.index === queue.tracks.length - 1;
  return (
    <aside className="player" aria-label="Player">
      <div className="wrap">
        <div className="row player-song">
          <Artwork src={track.thumbnail} name={track.name} />
          <div className="row-text" role="status">
            <Link className="title stretched" href={`/songs/${track.id}`}>
              {track.name}
            </Link>
            <span className={hitch === 'failed' ? 'muted player-failure' : 'muted'}>{captionOf(current)}</span>
          </div>
        </div>
        <div className="player-buttons">
          <button type="button" className="icon-button" aria-label="Previous song" onClick={previous}>
            <SkipBack fill="currentColor" />
          </button>
          <button type="button" className="icon-button player-toggle" aria-label={verb} onClick={toggle}>
            <Icon fill="currentColor" />
          </button>
          <button type="button" className="icon-button" aria-label="Next song" aria-disabled={isLast} onClick={next}>
            <SkipForward fill="currentColor" />
          </button>
        </div>
        <Position />
        <div className="player-buttons">
          <StoreBadge url={track.url} isSmall />
          <QueueMenu queue={queue} />
          <button type="button" className="icon-button" aria-label="Close the player" onClick={stop}>
            <X />
          </button>
        </div>
      </div>
    </aside>
  );
}

export function Player(): ReactNode {
  const current = useReactiveVar(playback);
  return current && <PlayerBar current={current} />;
}
