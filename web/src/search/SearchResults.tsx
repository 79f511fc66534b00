import type { ReactNode } from 'react';
import type { SearchResultFragment } from '../generated/graphql.ts';
import { AlbumCard } from '../music/AlbumCard.tsx';
import { Card } from '../music/Card.tsx';
import { SongCard } from '../music/SongCard.tsx';
import { joinFacts } from '../ui/format.ts';

export function SearchResults({ items }: { items: readonly SearchResultFragment[] }): ReactNode {
  // The store has no pictures of artists. A cover from the same results costs no further call.
  const covers = new Map(items.toReversed().flatMap((item) => ('credit' in item ? [[item.credit, item.artwork]] : [])));

  const cardFor = (item: SearchResultFragment): ReactNode => {
    const { id, name } = item;
    switch (item.__typename) {
      case 'Song':
        return <SongCard key={id} song={item} />;
      case 'Album':
        return <AlbumCard key={id} album={item} />;
      case 'Artist': {
        const caption = joinFacts(['Artist', item.genre]);
        return (
          <Card key={id} href={`/artists/${id}`} name={name} caption={caption} artwork={covers.get(name)} isRound />
        );
      }
      case 'Podcast': {
        const caption = joinFacts(['Podcast', item.publisher]);
        return <Card key={id} href={item.url ?? ''} name={name} caption={caption} artwork={item.artwork} />;
      }
    }
  };
  return (
    <ul className="cards" aria-label="Results">
      {items.map(cardFor)}
    </ul>
  );
}
