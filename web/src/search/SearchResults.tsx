import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { SearchResultFragment } from '../generated/graphql.ts';
import { AlbumShelf } from '../music/AlbumShelf.tsx';
import { Card } from '../music/Card.tsx';
import { itemPath, searchPath } from '../music/paths.ts';
import { SongList } from '../music/SongList.tsx';
import type { TrackList } from '../player/queue.ts';
import { Artwork } from '../ui/Artwork.tsx';
import { joinFacts } from '../ui/format.ts';
import { Section } from '../ui/Section.tsx';

export type ResultKind = SearchResultFragment['__typename'];

interface Results {
  text: string;
  items: readonly SearchResultFragment[];
}

function ofKind<Kind extends ResultKind>(
  { items }: Results,
  kind: Kind,
): (SearchResultFragment & { __typename: Kind })[] {
  return items.filter((item): item is SearchResultFragment & { __typename: Kind } => item.__typename === kind);
}

/** An artist's own picture would cost four calls to Wikimedia. A cover from the same results costs none. */
function artworkOf(item: SearchResultFragment, { items }: Results): string | null | undefined {
  if (item.__typename !== 'Artist') return item.artwork;
  return items.flatMap((other) => ('credit' in other && other.credit === item.name ? [other.artwork] : []))[0];
}

interface ResultListProps extends Results, Pick<TrackList, 'rest'> {
  kind: ResultKind;
  count?: number;
}

/** The results of one kind: all of them, or the first `count`. */
export function ResultList({ kind, count, rest, ...results }: ResultListProps): ReactNode {
  if (kind === 'Album') return <AlbumShelf albums={ofKind(results, kind).slice(0, count)} />;
  if (kind === 'Song') {
    const tracks = ofKind(results, kind).slice(0, count);
    return <SongList list={{ name: `“${results.text}”`, href: searchPath(results.text, 'songs'), tracks, rest }} />;
  }
  return (
    <ul className="cards">
      {ofKind(results, kind)
        .slice(0, count)
        .map((item) => (
          <Card
            key={item.id}
            href={item.__typename === 'Artist' ? itemPath(item) : (item.url ?? '')}
            name={item.name}
            artwork={artworkOf(item, results)}
            isRound={item.__typename === 'Artist'}
          >
            {item.__typename === 'Artist' ? item.genre : item.publisher}
          </Card>
        ))}
    </ul>
  );
}

/** The catalog puts an exact name first. */
function TopResult(results: Results): ReactNode {
  const [item] = results.items;
  if (!item || item.__typename === 'Podcast') return null;
  const isArtist = item.__typename === 'Artist';
  return (
    <Section title="Top result">
      <div className="panel top-result">
        <Artwork src={artworkOf(item, results)} name={item.name} isRound={isArtist} />
        <div className="row-text">
          <Link className="title stretched" href={itemPath(item)}>
            {item.name}
          </Link>
          <span className="muted">{joinFacts([item.__typename, isArtist ? item.genre : item.credit])}</span>
        </div>
      </div>
    </Section>
  );
}

export function Overview(results: Results): ReactNode {
  const sectionOf = (kind: ResultKind, count: number): ReactNode => {
    const found = ofKind(results, kind);
    const title = `${kind}s`;
    const plural = title.toLowerCase();
    const isOnlyTheTop = kind !== 'Song' && found.every((item) => item === results.items[0]);
    if (found.length === 0 || isOnlyTheTop) return null;
    return (
      <Section
        title={title}
        aside={found.length > count && <Link href={searchPath(results.text, plural)}>All {plural}</Link>}
      >
        <ResultList kind={kind} count={count} {...results} />
      </Section>
    );
  };
  return (
    <>
      <div className="search-lead">
        <TopResult {...results} />
        {sectionOf('Song', 5)}
      </div>
      {sectionOf('Album', 6)}
      {sectionOf('Artist', 6)}
    </>
  );
}
