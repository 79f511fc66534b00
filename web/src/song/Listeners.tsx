import { useApolloClient } from '@apollo/client/react';
import { Headphones } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPresent } from '../api/connections.ts';
import { useLive } from '../api/use-live.ts';
import type { PageQuery } from '../api/use-page-query.ts';
import { ListensDocument, type SongPageQuery } from '../generated/graphql.ts';
import { formatCount } from '../ui/format.ts';
import { Loadable } from '../ui/Loadable.tsx';
import { Section } from '../ui/Section.tsx';
import { Tags } from './Tags.tsx';

export function Listeners({ query, song }: { query: PageQuery; song: NonNullable<SongPageQuery['song']> }): ReactNode {
  const { cache } = useApolloClient();
  // This subscription opens with the current count, so it has nothing to catch up on.
  useLive(ListensDocument, {
    variables: { songId: song.id },
    onEvent: ({ listens }) => {
      if (isPresent(listens)) cache.modify({ id: cache.identify(song), fields: { listens: () => listens } });
    },
  });

  const listens = isPresent(song.listens) && (
    <span className="listen-count">
      <Headphones />
      {formatCount(song.listens, 'listen')}
    </span>
  );
  return (
    <Section title="Listeners" aside={listens}>
      <Loadable
        what="likes and tags"
        query={query}
        value={song.tags && { tags: song.tags }}
        field={['song', 'tags']}
        shape="line"
        empty={null}
      >
        {({ tags }) => (
          <div className="panel section">
            {song.description && <p>{song.description}</p>}
            <Tags songId={song.id} tags={tags} />
          </div>
        )}
      </Loadable>
    </Section>
  );
}
