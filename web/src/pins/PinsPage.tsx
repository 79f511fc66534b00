import type { ReactNode } from 'react';
import { nodesOf, sourceFor } from '../api/connections.ts';
import { useFeed } from '../api/use-feed.ts';
import { useLiveFeed } from '../api/use-live-feed.ts';
import { PinAddedDocument, PinDeletedDocument, PinsPageDocument } from '../generated/graphql.ts';
import { LiveBadge } from '../ui/LiveBadge.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowNextPage } from '../ui/ShowMore.tsx';
import { PinBoard } from './PinCard.tsx';
import { PinForm } from './PinForm.tsx';

export function PinsPage(): ReactNode {
  const feed = useFeed(sourceFor(PinsPageDocument, {}, ({ pinFeed }) => pinFeed));
  const { query, edges } = feed;
  const live = useLiveFeed({
    typename: 'Pin',
    added: PinAddedDocument,
    deleted: PinDeletedDocument,
    variables: {},
    catchUp: feed.readAgain,
  });

  return (
    <Page title="Pins" operation={query.operation}>
      <div className="page-head">
        <h1>Pins</h1>
        <p className="lead">Live sets, reviews, sleeves and other finds, as listeners pin them.</p>
      </div>
      <div className="columns with-sidebar">
        <Section title="The board" aside={<LiveBadge isLive={live.isLive && Boolean(edges)} />}>
          <Loadable
            what="pins"
            query={query}
            value={edges && live.mergeWith(nodesOf(edges))}
            field={['pinFeed']}
            shape="cards"
            empty="Nothing is pinned yet. Yours can be the first."
          >
            {(pins) => <PinBoard pins={pins} onDeleted={live.remove} />}
          </Loadable>
          <ShowNextPage feed={feed} />
        </Section>
        <div className="panel sidebar">
          <Section title="Add a pin">
            <PinForm onAdded={live.add} />
          </Section>
        </div>
      </div>
    </Page>
  );
}
