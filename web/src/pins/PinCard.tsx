import './pins.css';
import { Music, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { forget } from '../api/cache.ts';
import { useAction } from '../api/use-action.ts';
import { DeletePinDocument, type PinCardFragment } from '../generated/graphql.ts';
import { Artwork } from '../ui/Artwork.tsx';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { Byline } from '../viewer/Byline.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

function PinCard({ pin, onDeleted }: { pin: PinCardFragment; onDeleted?(id: string): void }): ReactNode {
  const { id, title, link, author, song } = pin;
  const { mayDelete } = useViewer();
  const deletePin = useAction(DeletePinDocument);

  const remove = async (): Promise<void> => {
    const deleted = await deletePin.run({ id }, { update: (cache, { data }) => data?.deletePin && forget(cache, pin) });
    if (deleted) onDeleted?.(id);
  };
  return (
    <li className="pin">
      <ExternalLink className="title" href={link}>
        <Artwork src={[pin.image, song?.artwork]} name={title} />
        {title}
      </ExternalLink>
      <span className="credit">{URL.canParse(link) && new URL(link).hostname}</span>
      {song && (
        <Link className="muted" href={`/songs/${song.id}`}>
          <Music /> {song.name}
        </Link>
      )}
      <div className="pin-foot">
        <Byline person={author} className="muted" />
        {mayDelete(author) && (
          <button type="button" className="icon-button" aria-label={`Delete the pin ${title}`} onClick={remove}>
            <Trash2 />
          </button>
        )}
      </div>
      <ProblemNote problem={deletePin.problem} />
    </li>
  );
}

export function PinBoard({
  pins,
  onDeleted,
}: {
  pins: readonly PinCardFragment[];
  onDeleted?(id: string): void;
}): ReactNode {
  return (
    <ul className="pin-board">
      {pins.map((pin) => (
        <PinCard key={pin.id} pin={pin} onDeleted={onDeleted} />
      ))}
    </ul>
  );
}
