import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Artwork } from '../ui/Artwork.tsx';

/** With no pictures, each of which would cost calls to Wikimedia. */
export function ArtistChips({ artists }: { artists: readonly { id: string; name: string }[] }): ReactNode {
  return (
    <ul className="cluster">
      {artists.map(({ id, name }) => (
        <li key={id}>
          <Link className="button with-artwork" href={`/artists/${id}`}>
            <Artwork src={null} name={name} isRound />
            {name}
          </Link>
        </li>
      ))}
    </ul>
  );
}
