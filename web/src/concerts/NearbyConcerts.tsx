import type { ReactNode } from 'react';
import { usePageQuery } from '../api/use-page-query.ts';
import { type BilledConcertFragment, ConcertsPageDocument } from '../generated/graphql.ts';
import { formatDay } from '../ui/format.ts';
import { IdeLink } from '../ui/IdeLink.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { Section } from '../ui/Section.tsx';
import { useLimit } from '../ui/use-limit.ts';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { ConcertList, WeatherCredit } from './ConcertList.tsx';
import type { ConcertSearch, Point } from './concert-search.ts';
import { isOff, performerOf } from './describe.ts';
import { UnitSwitch } from './UnitSwitch.tsx';

interface NearbyConcertsProps {
  search: ConcertSearch;
  point: Point;
  /** Completes "Near …". */
  place: string;
}

function NoneOnTheseDays({ next }: { next: BilledConcertFragment | undefined }): ReactNode {
  return (
    <p className="empty">
      None of your artists plays here on these days.{' '}
      {next && `Next is ${performerOf(next)}, on ${formatDay(next.date, { dateStyle: 'long' })}.`}
    </p>
  );
}

export function NearbyConcerts({ search: { from, to, radiusKm }, point, place }: NearbyConcertsProps): ReactNode {
  const { signedIn } = useViewer();
  const followedLimit = useLimit('followed', 10);
  const limit = useLimit('concerts', 20);
  const near = { latitude: point.latitude, longitude: point.longitude, radiusKm };
  const query = usePageQuery(ConcertsPageDocument, { near, from, to, concerts: limit.toFetch, signedIn });
  const followed = query.data?.me?.upcomingConcerts;
  const onTheseDays = followed?.filter(({ date, endDate }) => date <= to && (endDate ?? date) >= from) ?? [];

  return (
    <>
      {signedIn && (
        <Section title="Artists you follow" aside={<UnitSwitch />}>
          <Loadable
            what="your artists’ concerts"
            query={query}
            value={followed}
            field={['me', 'upcomingConcerts']}
            topic="concerts"
            empty="No artist you follow has announced a concert here. Follow more from their pages."
          >
            {(concerts) =>
              onTheseDays.length > 0 ? (
                <ConcertList concerts={onTheseDays} limit={followedLimit} />
              ) : (
                <NoneOnTheseDays next={concerts.find((concert) => concert.date > to && !isOff(concert))} />
              )
            }
          </Loadable>
        </Section>
      )}
      <Section title={`Near ${place}`} aside={!signedIn && <UnitSwitch />}>
        {!signedIn && (
          <p className="muted">
            <SignInLink>Sign in</SignInLink> and follow artists to see theirs first.
          </p>
        )}
        <Loadable
          what="concerts"
          query={query}
          value={query.data?.concertsNear}
          field={['concertsNear']}
          topic="concerts"
          empty="Nothing is listed for these days. Try more days, or a wider circle."
        >
          {(concerts) => <ConcertList concerts={concerts} limit={limit} />}
        </Loadable>
        <WeatherCredit />
      </Section>
      <IdeLink operation={query.operation} />
    </>
  );
}
