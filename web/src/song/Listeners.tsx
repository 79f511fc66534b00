import { useQuery } from '@apollo/client/react';
import { Headphones, Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useViewer } from '../account/use-viewer.ts';
import { isPresent } from '../api/connections.ts';
import { useLive } from '../api/use-live.ts';
import { ListenersDocument, ListensDocument } from '../generated/graphql.ts';
import { AddToPlaylist } from '../playlists/AddToPlaylist.tsx';
import { formatCount } from '../ui/format.ts';
import { Part } from '../ui/Part.tsx';
import { Section } from '../ui/Section.tsx';
import { LikeButton } from './LikeButton.tsx';
import { Tags } from './Tags.tsx';

export function Listeners({ songId }: { songId: string }): ReactNode {
  const { viewer } = useViewer();
  const variables = { id: songId };
  const query = useQuery(ListenersDocument, { variables });
  // A song that exists has a count, so a null one means that the community service failed.
  const song = isPresent(query.data?.song?.likes) ? query.data.song : undefined;

  useLive(ListensDocument, {
    variables: { songId },
    onEvent: ({ listens }) => {
      const { cache } = query.client;
      const id = cache.identify({ __typename: 'Song', id: songId });
      // A write into a failed reply would clear its error.
      if (isPresent(listens)) cache.modify({ id, fields: { listens: (known) => (known === null ? null : listens) } });
    },
    // This subscription opens with the current count, so only a failed query has anything to make up for.
    catchUp: () => (song ? undefined : query.refetch()),
  });

  return (
    <Section title="Listeners" operation={{ query: ListenersDocument, variables }}>
      <Part what="likes and tags" query={query} value={song} field={['song', 'likes']} empty={null}>
        {(loaded) => (
          <div className="panel section">
            {loaded.description && <p>{loaded.description}</p>}
            <LikeButton song={loaded}>
              <span className="listen-count">
                <Headphones />
                {formatCount(loaded.listens ?? 0, 'listen')}
              </span>
              <Link
                className="icon-button"
                href={`/pins?song=${songId}`}
                aria-label="Pin this song"
                title="Pin this song"
              >
                <Pin />
              </Link>
            </LikeButton>
            <Tags song={loaded} />
            {viewer && <AddToPlaylist songId={songId} />}
          </div>
        )}
      </Part>
    </Section>
  );
}
