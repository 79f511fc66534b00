import './pins.css';
import { useApolloClient } from '@apollo/client/react';
import { Music, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { forget } from '../api/cache.ts';
import { webAddress } from '../browser/web-address.ts';
import { DeletePinDocument, type PinCardFragment } from '../generated/graphql.ts';
import { Artwork } from '../ui/Artwork.tsx';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { RemoveButton } from '../ui/RemoveButton.tsx';
import { Byline } from '../viewer/Byline.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

function PinCard({ pin, onDeleted }: { pin: PinCardFragment; onDeleted?(id: string): void }): ReactNode {
  const { id, title, link, author, song } = pin;
  const { mayDelete } = useViewer();
  const { cache } = useApolloClient();
  const remove = (): void => {
    forget(cache, pin);
    onDeleted?.(id);
  };
  return (
    <li className="pin">
      <ExternalLink className="title" href={link}>
        <Artwork src={[pin.image, song?.artwork]} name={title} />
        {title}
      </ExternalLink>
      <span className="credit">{webAddress(link)?.hostname}</span>
      {song && (
        <Link className="muted" href={`/songs/${song.id}`}>
          <Music /> {song.name}
        </Link>
      )}
      <div className="pin-foot">
        <Byline person={author} className="muted" />
        {mayDelete(author) && (
          <RemoveButton
            label={`Delete the pin ${title}`}
            icon={Trash2}
            consequence="It cannot be brought back."
            mutation={DeletePinDocument}
            variables={{ id }}
            onRemoved={remove}
          />
        )}
      </div>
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
