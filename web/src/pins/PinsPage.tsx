import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { nodesOf } from '../api/connections.ts';
import { useArrivals } from '../api/use-arrivals.ts';
import { useLive } from '../api/use-live.ts';
import { PinAddedDocument, type PinCardFragment, PinsPageDocument } from '../generated/graphql.ts';
import { LiveBadge } from '../ui/LiveBadge.tsx';
import { Page } from '../ui/Page.tsx';
import { Part } from '../ui/Part.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowMore } from '../ui/ShowMore.tsx';
import { PinBoard } from './PinCard.tsx';
import { PinForm } from './PinForm.tsx';

export function PinsPage(): ReactNode {
  const query = useQuery(PinsPageDocument);
  const feed = query.data?.pinFeed;
  const arrivals = useArrivals<PinCardFragment>();
  const isLive = useLive(PinAddedDocument, {
    variables: {},
    onEvent: ({ pinAdded }) => arrivals.add(pinAdded),
    catchUp: () => query.refetch(),
  });

  return (
    <Page title="Pins" operation={{ query: PinsPageDocument }}>
      <div className="page-head">
        <h1>Pins</h1>
        <p className="lead">Live sets, reviews, sleeves and other finds, as listeners pin them.</p>
      </div>
      <div className="columns with-sidebar">
        <Section title="The board" aside={<LiveBadge isLive={isLive && Boolean(feed)} />}>
          <Part
            what="pins"
            query={query}
            value={feed && arrivals.mergeWith(nodesOf(feed))}
            shape="cards"
            empty="Nothing is pinned yet. Yours can be the first."
          >
            {(pins) => <PinBoard pins={pins} onDeleted={arrivals.remove} />}
          </Part>
          <ShowMore pageInfo={feed?.pageInfo} fetchMore={query.fetchMore} />
        </Section>
        <div className="panel sidebar">
          <Section title="Add a pin">
            <PinForm onAdded={arrivals.add} />
          </Section>
        </div>
      </div>
    </Page>
  );
}
