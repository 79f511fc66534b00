import { Guitar } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PageQuery } from '../api/use-page-query.ts';
import type { TabFragment } from '../generated/graphql.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { joinFacts } from '../ui/format.ts';
import { Loadable } from '../ui/Loadable.tsx';
import { Section } from '../ui/Section.tsx';

interface TabProps {
  query: PageQuery;
  tab: TabFragment | null | undefined;
  searchLink: string | null | undefined;
}

export function Tab({ query, tab, searchLink }: TabProps): ReactNode {
  const link = tab?.url ?? searchLink;
  return (
    <Section title="Play it yourself">
      <Loadable
        what="the tab"
        query={query}
        value={tab}
        field={['song', 'tablature']}
        topic="tab"
        shape="line"
        empty={<p className="muted">No matching tab was found.</p>}
      >
        {({ instruments, hasChords }) => <p className="muted">{joinFacts([...instruments, hasChords && 'Chords'])}</p>}
      </Loadable>
      {link && (
        <div className="cluster">
          <ExternalLink className="button" href={link}>
            <Guitar />
            {tab ? 'Open the tab on Songsterr' : 'Search Songsterr'}
          </ExternalLink>
        </div>
      )}
    </Section>
  );
}
