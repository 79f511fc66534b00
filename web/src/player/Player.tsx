import './Player.css';
import { useReactiveVar } from '@apollo/client/react';
import { X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useSyncExternalStore } from 'react';
import { Link } from 'wouter';
import { useAction } from '../api/use-action.ts';
import { RecordListenDocument } from '../generated/graphql.ts';
import { StoreBadge } from '../music/StoreBadge.tsx';
import { Artwork } from '../ui/Artwork.tsx';
import { formatDuration } from '../ui/format.ts';
import { PlayButton } from './PlayButton.tsx';
import { audio, playback, stopPlayback } from './playback.ts';

function onAudio(event: keyof HTMLMediaElementEventMap, listener: () => void): () => void {
  audio.addEventListener(event, listener);
  return () => audio.removeEventListener(event, listener);
}

const onProgress = (listener: () => void): (() => void) => onAudio('timeupdate', listener);

function Position(): ReactNode {
  const seconds = useSyncExternalStore(onProgress, () => Math.floor(audio.currentTime * 4) / 4);
  return (
    <input
      type="range"
      aria-label="Position"
      aria-valuetext={formatDuration(seconds * 1000)}
      max={Number.isFinite(audio.duration) ? audio.duration : 1}
      step={0.25}
      value={seconds}
      onChange={({ target }) => {
        audio.currentTime = target.valueAsNumber;
      }}
    />
  );
}

export function Player(): ReactNode {
  const current = useReactiveVar(playback);
  const recordListen = useAction(RecordListenDocument);

  // Resuming or seeking is not another listen.
  const onPlaying = useEffectEvent(() => {
    if (current && audio.currentTime < 1) recordListen.run({ songId: current.song.id });
  });
  useEffect(() => onAudio('playing', () => onPlaying()), []);

  if (!current) return null;
  const { song, status } = current;
  return (
    <aside className="player" aria-label="Player">
      <div className="wrap row">
        <Artwork src={song.thumbnail} name={song.name} />
        <div className="row-text">
          <Link className="title" href={`/songs/${song.id}`}>
            {song.name}
          </Link>
          <span className="muted" role="status">
            {status === 'failed' ? 'The preview could not be played.' : song.credit}
          </span>
        </div>
        <PlayButton song={song} />
        <Position />
        <StoreBadge url={song.url} isSmall />
        <button type="button" className="icon-button" aria-label="Close the player" onClick={stopPlayback}>
          <X />
        </button>
      </div>
    </aside>
  );
}
