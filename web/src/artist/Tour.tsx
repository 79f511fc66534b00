import './Tour.css';
import { useQuery } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import { sortReply } from '../api/outcome.ts';
import { TourDocument, TourWeatherDocument } from '../generated/graphql.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { Part } from '../ui/Part.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { Section } from '../ui/Section.tsx';
import { stored } from '../ui/stored.ts';
import { Concert } from './Concert.tsx';
import { ConcertWeather, type TemperatureUnit } from './ConcertWeather.tsx';
import { TourChart } from './TourChart.tsx';

const UNITS: TemperatureUnit[] = ['C', 'F'];

function preferredUnit(): TemperatureUnit {
  return UNITS.find((unit) => unit === stored.get('unit')) ?? (navigator.language === 'en-US' ? 'F' : 'C');
}

function UnitSwitch({ unit, onChange }: { unit: TemperatureUnit; onChange(unit: TemperatureUnit): void }): ReactNode {
  const choose = (chosen: TemperatureUnit): void => {
    stored.set('unit', chosen);
    onChange(chosen);
  };
  return (
    <fieldset className="unit-switch" aria-label="Temperature unit">
      {UNITS.map((each) => (
        <button key={each} type="button" aria-pressed={each === unit} onClick={() => choose(each)}>
          °{each}
        </button>
      ))}
    </fieldset>
  );
}

export function Tour({ artistId }: { artistId: string }): ReactNode {
  const variables = { id: artistId };
  const [unit, setUnit] = useState(preferredUnit);
  const concerts = useQuery(TourDocument, { variables });
  // Kept out of the cache, where a failure of this query would overwrite the concerts with null.
  const weather = useQuery(TourWeatherDocument, { variables, fetchPolicy: 'no-cache', nextFetchPolicy: 'no-cache' });
  const stops = weather.data?.artist?.events ?? [];

  const weatherAt = (id: string): ReactNode => {
    const index = stops.findIndex((stop) => stop.id === id);
    const outcome = sortReply(stops[index]?.weather, weather.error, ['artist', 'events', index, 'weather']);
    return <ConcertWeather outcome={outcome} isLoading={weather.loading} unit={unit} />;
  };
  const overall = sortReply(null, weather.error);

  return (
    <div id="tour">
      <Section
        title="On tour"
        operation={{ query: TourWeatherDocument, variables }}
        aside={stops.length > 0 && <UnitSwitch unit={unit} onChange={setUnit} />}
      >
        <Part what="concerts" query={concerts} value={concerts.data?.artist?.events} empty="No concerts are announced.">
          {(events) => (
            <>
              {overall.kind !== 'not-found' && !('value' in overall) && (
                <ProblemNote heading="Could not load the weather" problem={overall} onRetry={() => weather.refetch()} />
              )}
              <TourChart stops={stops} unit={unit} />
              <ol className="rows" aria-label="Concerts">
                {events.map((event) => (
                  <Concert key={event.id} concert={event} weather={event.isOnline ? null : weatherAt(event.id)} />
                ))}
              </ol>
              <p className="credit">
                Dates and times are local to each venue. Weather data by{' '}
                <ExternalLink href="https://open-meteo.com/">Open-Meteo.com</ExternalLink> and towns by{' '}
                <ExternalLink href="https://www.geonames.org/">GeoNames</ExternalLink>, both under{' '}
                <ExternalLink href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</ExternalLink>.
              </p>
            </>
          )}
        </Part>
      </Section>
    </div>
  );
}
