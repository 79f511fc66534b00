import type { ReactNode } from 'react';
import type { AlbumCardFragment } from '../generated/graphql.ts';
import { ExplicitMark } from '../ui/ExplicitMark.tsx';
import { joinFacts } from '../ui/format.ts';
import { ShowMore } from '../ui/ShowMore.tsx';
import type { Limit } from '../ui/use-limit.ts';
import { Card } from './Card.tsx';

interface AlbumShelfProps {
  albums: readonly AlbumCardFragment[];
  limit?: Limit;
  formatDate?(day: string): string;
}

export function AlbumShelf({ albums, limit, formatDate = (day) => day.slice(0, 4) }: AlbumShelfProps): ReactNode {
  return (
    <>
      <ul className="cards">
        {albums.slice(0, limit?.shown).map(({ id, name, credit, releaseDate, explicit, artwork }) => (
          <Card key={id} href={`/albums/${id}`} name={name} artwork={artwork}>
            <ExplicitMark isExplicit={explicit} />
            {joinFacts([releaseDate && formatDate(releaseDate), credit])}
          </Card>
        ))}
      </ul>
      {limit && <ShowMore limit={limit} count={albums.length} />}
    </>
  );
}
