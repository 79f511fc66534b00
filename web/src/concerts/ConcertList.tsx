import type { ReactNode } from 'react';
import { concerns } from '../api/outcome.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { FailureNote } from '../ui/FailureNote.tsx';
import { usePlace } from '../ui/Loadable.tsx';
import { ShowMore } from '../ui/ShowMore.tsx';
import type { Limit } from '../ui/use-limit.ts';
import { WarningNote, warningsAbout } from '../ui/WarningNote.tsx';
import { Concert } from './Concert.tsx';
import type { ListedConcert } from './describe.ts';

interface ConcertListProps {
  concerts: readonly ListedConcert[];
  limit: Limit;
  artistName?: string;
}

/** Stands inside a `Loadable`. */
export function ConcertList({ concerts, limit, artistName }: ConcertListProps): ReactNode {
  const { query, field } = usePlace();
  const errors = query.errors.filter((error) => concerns(error, field));
  const weatherErrors = errors.filter(({ path }) => path?.includes('weather'));
  // A null means that there is no weather only when everything has answered.
  let noWeather = 'No weather for this place';
  if (errors.length + warningsAbout(query, 'weather').length > 0) noWeather = 'Weather unavailable';
  else if (query.isLoading) noWeather = 'Loading the weather…';
  return (
    <>
      <FailureNote what="the weather" query={query} errors={weatherErrors} />
      <WarningNote query={query} topic="weather" />
      <ol className="rows" aria-label="Concerts">
        {concerts.slice(0, limit.shown).map((concert) => (
          <Concert key={concert.id} concert={concert} artistName={artistName} noWeather={noWeather} />
        ))}
      </ol>
      <ShowMore limit={limit} count={concerts.length} />
    </>
  );
}

export function WeatherCredit(): ReactNode {
  return (
    <p className="credit">
      Dates and times are local to each venue, and a stream’s are yours. Weather data by{' '}
      <ExternalLink href="https://open-meteo.com/">Open-Meteo.com</ExternalLink> and towns by{' '}
      <ExternalLink href="https://www.geonames.org/">GeoNames</ExternalLink>, both under{' '}
      <ExternalLink href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</ExternalLink>.
    </p>
  );
}
