import type { ReactNode } from 'react';
import { usePageQuery } from '../api/use-page-query.ts';
import { RelatedDocument } from '../generated/graphql.ts';
import { ArtistChips } from '../music/ArtistChips.tsx';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { Loadable } from '../ui/Loadable.tsx';

/** It has a query of its own, as it costs calls to iTunes and Wikimedia that most visits can do without. */
export function Related({ id }: { id: string }): ReactNode {
  const query = usePageQuery(RelatedDocument, { id });
  return (
    <>
      <Loadable
        what="related artists"
        query={query}
        value={query.data?.artist?.related}
        field={['artist', 'related']}
        topic="related"
        shape="line"
        empty="None are known."
      >
        {(artists) => <ArtistChips artists={artists} />}
      </Loadable>
      <p className="credit">
        From <ExternalLink href="https://listenbrainz.org/">ListenBrainz</ExternalLink>, by what its listeners play
        together.
      </p>
    </>
  );
}
