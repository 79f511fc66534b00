import { ListMusic } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Link } from 'wouter';
import { Artwork } from '../ui/Artwork.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { jumpTo } from './playback.ts';
import type { Queue } from './queue.ts';

function QueuedSongs({ queue }: { queue: Queue }): ReactNode {
  const current = useRef<HTMLButtonElement>(null);
  // A frame later, when the dialog has opened.
  useEffect(() => void requestAnimationFrame(() => current.current?.focus()), []);
  return (
    <ol aria-label="Queue">
      {queue.tracks.map(({ id, entryId, name, credit, thumbnail }, index) => (
        <li key={entryId ?? id}>
          <button
            type="button"
            className="row option"
            ref={index === queue.index ? current : undefined}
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
  );
}

export function QueueMenu({ queue }: { queue: Queue }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const length = `${queue.tracks.length.toLocaleString()}${queue.rest ? ' and more' : ''}`;
  return (
    <>
      <button
        type="button"
        className="icon-button"
        aria-label="Queue"
        title="Queue"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <ListMusic />
      </button>
      {isOpen && (
        <Dialog
          title={`Song ${(queue.index + 1).toLocaleString()} of ${length}`}
          className="queue"
          onClosed={() => setOpen(false)}
        >
          {(close) => (
            <>
              <Link className="title" href={queue.href} onClick={close}>
                {queue.name}
              </Link>
              <QueuedSongs queue={queue} />
            </>
          )}
        </Dialog>
      )}
    </>
  );
}
