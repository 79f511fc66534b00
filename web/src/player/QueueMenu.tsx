import { ListMusic } from 'lucide-react';
import { type ReactNode, type ToggleEvent, useId } from 'react';
import { Link } from 'wouter';
import { Artwork } from '../ui/Artwork.tsx';
import { jumpTo } from './playback.ts';
import type { Queue } from './queue.ts';

function revealCurrent({ currentTarget }: ToggleEvent<HTMLElement>): void {
  currentTarget.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
}

export function QueueMenu({ queue }: { queue: Queue }): ReactNode {
  const id = useId();
  return (
    <>
      <button type="button" className="icon-button" aria-label="Queue" title="Queue" popoverTarget={id}>
        <ListMusic />
      </button>
      <div id={id} className="queue" popover="auto" onToggle={revealCurrent}>
        <p className="eyebrow">
          Song {queue.index + 1} of {queue.tracks.length}
        </p>
        <Link className="title" href={queue.href}>
          {queue.name}
        </Link>
        <ol aria-label="Queue">
          {queue.tracks.map(({ id: songId, entryId, name, credit, thumbnail }, index) => (
            <li key={entryId ?? songId}>
              <button
                type="button"
                className="row option"
                aria-current={index === queue.index || undefined}
                onClick={() => jumpTo(index)}
              >
                <Artwork src={thumbnail} name={name} />
                <span className="row-text">
                  <span className="title">{name}</span>
                  <span className="muted">{credit}</span>
                </span>
              </button>
            </li>
          ))}
        </ol>
      </div>
    </>
  );
}
