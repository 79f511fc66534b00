import { lacksRecordings, recording } from '@backline/service/testing';
import { describe, expect, it } from 'vitest';
import { event, openWeather, setClock } from './support.ts';

const replay = (name, status = 200) => ({ status, body: recording(`open-meteo/${name}.json`) });
const RECORDED_AT = '2026-10-19T03:36:00Z';

describe.skipIf(lacksRecordings())('against recorded Open-Meteo responses', () => {
  it('reads one place, in the unit that the response names, on a day that is over in UTC but not there', async () => {
    const { answers } = await openWeather({ forecast: replay('forecast-daily') });
    setClock(RECORDED_AT);
    const fields = 'condition basis temperature { high low } celsius: temperature(unit: C) { high low }';
    expect(await answers(fields, [event('2026-10-18')])).toEqual([
      { condition: 'Overcast', basis: 'FORECAST', temperature: { high: 73, low: 53 }, celsius: { high: 23, low: 11 } },
    ]);
  });

  it('matches several places by position, and takes last year for a last day that is null', async () => {
    const { answers } = await openWeather({ forecast: replay('forecast-multi-coordinate') });
    setClock(RECORDED_AT);
    const elsewhere = { latitude: '41.41' };
    expect(await answers('sky', [event('2026-10-24'), event('2026-10-20', elsewhere)])).toEqual([
      { sky: 'CLEAR' },
      { sky: 'THUNDERSTORM' },
    ]);
    expect(await answers('basis', [event('2026-11-02'), event('2026-11-03', elsewhere)])).toEqual([
      { basis: 'FORECAST' },
      { basis: 'LAST_YEAR' },
    ]);
  });

  it('has nothing for days that are null throughout', async () => {
    const { answers } = await openWeather({ forecast: replay('forecast-daily-all-null') });
    setClock('2023-01-01');
    expect(await answers('temperature { high }', [event('2023-01-02')])).toEqual([null]);
  });

  it('reads the archive, where absent variables stay null', async () => {
    const { answers } = await openWeather({ archive: replay('archive-daily') });
    expect(await answers('basis sky temperature(unit: C) { high low }', [event('2023-01-06')])).toEqual([
      { basis: 'OBSERVED', sky: null, temperature: { high: 23, low: null } },
    ]);
  });

  it('does not retry a 400, or pass its reason on', async () => {
    const { ask, hosts } = await openWeather({ forecast: replay('error-400-bad-unit', 400) });
    const response = await ask('basis');
    expect(response.errors).toMatchObject([{ extensions: { code: 'UPSTREAM_UNAVAILABLE' } }]);
    expect(JSON.stringify(response)).not.toContain('TemperatureUnit');
    expect(hosts()).toEqual(['forecast']);
  });

  it('geocodes a town, and takes a body with no results as a miss', async () => {
    const { query, queries, responses } = await openWeather({ search: replay('geocoding-city') });
    await query('{ forecast(city: "brisbane", region: "QLD", country: "Australia") { basis } }');
    expect(queries('forecast')).toMatchObject([{ latitude: '-27.4679', longitude: '153.0281' }]);
    responses.search = replay('geocoding-no-match');
    expect(await query('{ forecast(city: "Nowhere") { basis } }')).toEqual({ data: { forecast: null } });
  });
});
