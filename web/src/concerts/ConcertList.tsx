import type { ReactNode } from 'react';
import { concerns, type Path, toProblem } from '../api/outcome.ts';
import type { QueryState } from '../api/use-page-query.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { ShowMore } from '../ui/ShowMore.tsx';
import type { Limit } from '../ui/use-limit.ts';
import { WarningNote } from '../ui/WarningNote.tsx';
import { Concert } from './Concert.tsx';
import type { ListedConcert } from './describe.ts';

interface ConcertListProps {
  query: QueryState;
  /** The path of `concerts` in the response. */
  field: Path;
  concerts: readonly ListedConcert[];
  /** Those of `concerts` to list, if not all. */
  chosen?: readonly ListedConcert[];
  limit: Limit;
  artistName?: string;
}

export function ConcertList({
  query,
  field,
  concerts,
  chosen = concerts,
  limit,
  artistName,
}: ConcertListProps): ReactNode {
  const shown = chosen.slice(0, limit.shown);
  const weatherErrorOf = (concert: ListedConcert): QueryState['errors'][number] | undefined => {
    const path = [...field, concerts.indexOf(concert), 'weather'];
    return concert.weather || concert.isOnline ? undefined : query.errors.find((error) => concerns(error, path));
  };
  const noWeatherAt = (concert: ListedConcert): string => {
    if (weatherErrorOf(concert)) return 'Weather unavailable';
    return concert.weather === undefined && query.isLoading ? 'Loading the weather…' : 'No weather for this place';
  };
  const weatherError = shown.map(weatherErrorOf).find(Boolean);
  return (
    <>
      {weatherError ? (
        <ProblemNote what="the weather" problem={toProblem(weatherError)} query={query} />
      ) : (
        <WarningNote query={query} topic="weather" />
      )}
      <ol className="rows" aria-label="Concerts">
        {shown.map((concert) => (
          <Concert key={concert.id} concert={concert} artistName={artistName} noWeather={noWeatherAt(concert)} />
        ))}
      </ol>
      <ShowMore limit={limit} count={chosen.length} />
    </>
  );
}

export function WeatherCredit(): ReactNode {
  return (
    <p className="credit">
      Dates and times are local to each venue. Weather data by{' '}
      <ExternalLink href="https://open-meteo.com/">Open-Meteo.com</ExternalLink> and towns by{' '}
      <ExternalLink href="https://www.geonames.org/">GeoNames</ExternalLink>, both under{' '}
      <ExternalLink href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</ExternalLink>.
    </p>
  );
}
