import { useQuery } from '@apollo/client/react';
import { Guitar } from 'lucide-react';
import type { ReactNode } from 'react';
import { TabDocument } from '../generated/graphql.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { joinFacts } from '../ui/format.ts';
import { Part } from '../ui/Part.tsx';
import { Section } from '../ui/Section.tsx';

export function Tab({ songId }: { songId: string }): ReactNode {
  const variables = { id: songId };
  const query = useQuery(TabDocument, { variables });
  const { tablature, tabs: searchLink } = query.data?.song ?? {};
  const link = tablature?.url ?? searchLink;
  return (
    <Section title="Play it yourself" operation={{ query: TabDocument, variables }}>
      <Part
        what="the tab"
        query={query}
        value={tablature}
        shape="line"
        empty={<p className="muted">No matching tab was found.</p>}
      >
        {({ instruments, hasChords }) => <p className="muted">{joinFacts([...instruments, hasChords && 'Chords'])}</p>}
      </Part>
      {link && (
        <div className="cluster">
          <ExternalLink className="button" href={link}>
            <Guitar />
            {tablature ? 'Open the tab on Songsterr' : 'Search Songsterr'}
          </ExternalLink>
        </div>
      )}
    </Section>
  );
}
