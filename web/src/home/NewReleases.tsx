import type { ReactNode } from 'react';
import { usePageQuery } from '../api/use-page-query.ts';
import { today } from '../concerts/days.ts';
import { NewReleasesDocument } from '../generated/graphql.ts';
import { AlbumShelf } from '../music/AlbumShelf.tsx';
import { formatDay } from '../ui/format.ts';
import { Loadable } from '../ui/Loadable.tsx';
import { useLimit } from '../ui/use-limit.ts';

const dayOfRelease = (day: string): string =>
  `${day > today() ? 'Due ' : ''}${formatDay(day, { day: 'numeric', month: 'short' })}`;

/** It has a query of its own, as it costs calls to iTunes for each listener. */
export function NewReleases(): ReactNode {
  const limit = useLimit('releases', 12);
  const query = usePageQuery(NewReleasesDocument, { albums: limit.toFetch });
  return (
    <Loadable
      what="new releases"
      query={query}
      value={query.data?.me?.newReleases}
      field={['me', 'newReleases']}
      topic="music"
      shape="line"
      empty="Nothing in the last 90 days from the artists that you follow."
    >
      {(albums) => <AlbumShelf albums={albums} limit={limit} formatDate={dayOfRelease} />}
    </Loadable>
  );
}
