import type { ReactNode } from 'react';
import type { PageQuery } from '../api/use-page-query.ts';
import { ConcertList, WeatherCredit } from '../concerts/ConcertList.tsx';
import { UnitSwitch } from '../concerts/UnitSwitch.tsx';
import type { ConcertFragment } from '../generated/graphql.ts';
import { Loadable } from '../ui/Loadable.tsx';
import { Section } from '../ui/Section.tsx';
import type { Limit } from '../ui/use-limit.ts';
import { TourChart } from './TourChart.tsx';

const FIELD = ['artist', 'events'];

interface TourProps {
  query: PageQuery;
  artistName: string;
  events: readonly ConcertFragment[] | null | undefined;
  limit: Limit;
}

export function Tour({ query, artistName, events, limit }: TourProps): ReactNode {
  return (
    <Section id="tour" title="On tour" aside={Boolean(events?.length) && <UnitSwitch />}>
      <Loadable
        what="concerts"
        query={query}
        value={events}
        field={FIELD}
        topic="concerts"
        empty="No concerts are announced."
      >
        {(concerts) => (
          <>
            <TourChart stops={concerts.slice(0, limit.shown)} />
            <ConcertList concerts={concerts} limit={limit} artistName={artistName} />
            <WeatherCredit />
          </>
        )}
      </Loadable>
    </Section>
  );
}
