import { addDays } from '@backline/service';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { conditionOf, describeCondition } from '../src/domain/conditions.ts';
import translations from '../src/domain/translations.json' with { type: 'json' };
import { days, event, inTown, openWeather, setClock, TODAY, townRow, towns } from './support.ts';

const HIGH = 'temperature(unit: C) { high }';

describe('an event’s weather', () => {
  it('has every field, and both units from one call', async () => {
    const { answers, queries } = await openWeather({
      forecast: days({ temperature_2m_max: 20.4, temperature_2m_min: -0.3 }),
    });
    expect(
      await answers('condition sky precipitationProbability basis attribution temperature { high low unit }'),
    ).toEqual([
      {
        condition: 'Light rain',
        sky: 'RAIN',
        precipitationProbability: 40,
        basis: 'FORECAST',
        attribution: expect.stringMatching(/https:\/\/open-meteo\.com\/.*CC BY 4\.0$/),
        temperature: { high: 69, low: 31, unit: 'F' },
      },
    ]);
    expect(await answers('temperature(unit: C) { high low unit }')).toEqual([
      { temperature: { high: 20, low: 0, unit: 'C' } },
    ]);
    expect(queries('forecast')).toEqual([
      {
        latitude: '10',
        longitude: '20',
        start_date: TODAY,
        end_date: TODAY,
        daily: 'weather_code,temperature_2m_max,temperature_2m_min,precipitation_probability_max',
        timezone: 'auto',
      },
    ]);
  });

  it('rests on the forecast, the record or last year, with one call to each host', async () => {
    const { answers, queries } = await openWeather();
    const events = [15, -3, -30, 16].map((distance) => event(addDays(TODAY, distance)));
    expect(await answers('basis precipitationProbability', events)).toEqual([
      { basis: 'FORECAST', precipitationProbability: 40 },
      { basis: 'OBSERVED', precipitationProbability: null },
      { basis: 'OBSERVED', precipitationProbability: null },
      { basis: 'LAST_YEAR', precipitationProbability: null },
    ]);
    expect(queries('forecast')).toMatchObject([{ start_date: '2027-06-30,2027-06-12' }]);
    expect(queries('archive')).toMatchObject([
      { start_date: '2026-06-30,2027-05-16,2026-07-01', daily: expect.not.stringContaining('probability') },
    ]);
  });

  const NO_FIGURES = { weather_code: null, temperature_2m_max: null, temperature_2m_min: null };

  it.each([
    [15, { ...NO_FIGURES, precipitation_probability_max: null }, 'LAST_YEAR', ['forecast', 'archive']],
    [15, { ...NO_FIGURES, weather_code: 3 }, 'LAST_YEAR', ['forecast', 'archive']],
    [15, NO_FIGURES, 'LAST_YEAR', ['forecast', 'archive']],
    [14, NO_FIGURES, 'LAST_YEAR', ['forecast', 'archive']],
    [15, {}, 'FORECAST', ['forecast']],
    [3, { ...NO_FIGURES, precipitation_probability_max: null }, undefined, ['forecast']],
  ])('%i days off, with a forecast of %j, is %s', async (distance, figures, basis, calls) => {
    const { answers, hosts } = await openWeather({ forecast: days(figures) });
    const [weather] = await answers('basis', [event(addDays(TODAY, distance))]);
    expect([weather?.basis, hosts()]).toEqual([basis, calls]);
  });

  it('is last year’s when the forecast refuses its last day', async () => {
    const forecast = { status: 400, body: { error: true, reason: "Parameter 'start_date' is out of allowed range" } };
    const { answers } = await openWeather({ forecast });
    expect(await answers('basis', [event(addDays(TODAY, 15))])).toEqual([{ basis: 'LAST_YEAR' }]);
  });

  it.each([
    ['America/Los_Angeles', '2027-06-16T03:00Z', 'FORECAST'],
    ['Pacific/Auckland', '2027-06-15T13:00Z', 'OBSERVED'],
  ])('goes by the day in %s, not in UTC', async (timezone, now, basis) => {
    const { answers } = await openWeather({ forecast: days({}, timezone) });
    setClock(now);
    expect(await answers('basis')).toEqual([{ basis }]);
  });

  it('is null, with no call, online, with no place, and before the records begin', async () => {
    const { answers, hosts } = await openWeather();
    const events = [
      event(TODAY, {}, { isOnline: true }),
      event(TODAY, null),
      event(TODAY, inTown(' ', { country: 'France' })),
      event('1939-12-31'),
      event('2027-02-30'),
    ];
    expect(await answers('basis', events)).toEqual(events.map(() => null));
    expect(hosts()).toEqual([]);
  });

  it('keeps a missing figure null and a true 0 as 0', async () => {
    const forecast = days({ weather_code: null, temperature_2m_max: null, precipitation_probability_max: null });
    const { answers } = await openWeather({ forecast });
    expect(await answers('condition sky precipitationProbability temperature { high low }')).toEqual([
      { condition: null, sky: null, precipitationProbability: null, temperature: { high: null, low: 32 } },
    ]);
  });

  it('names every documented weather code, and no other', async () => {
    const codes = {
      CLEAR: [0, 1],
      PARTLY_CLOUDY: [2],
      OVERCAST: [3],
      FOG: [45, 48],
      DRIZZLE: [51, 53, 55, 56, 57],
      RAIN: [61, 63, 65, 66, 67, 80, 81, 82],
      SNOW: [71, 73, 75, 77, 85, 86],
      THUNDERSTORM: [95, 96, 99],
    };
    const asked = [...Object.values(codes).flat(), 42];
    const body = asked.map((code) => ({ daily: { time: [TODAY], weather_code: [code] } }));
    const { answers } = await openWeather({ forecast: { body } });
    const found = await answers(
      'sky condition',
      asked.map((_code, index) => event(TODAY, { latitude: `${index}` })),
    );
    expect(found.pop()).toEqual({ sky: null, condition: null });
    expect(found.map(({ sky }) => sky)).toEqual(Object.entries(codes).flatMap(([sky, list]) => list.map(() => sky)));
    expect(new Set(found.map(({ condition }) => condition)).size).toBe(found.length);
  });

  it('geocodes a venue with no coordinates by its town, and sends its day with the others', async () => {
    const search = towns(
      townRow('Portland', { latitude: 45, admin1: 'Oregon', country_code: 'US' }),
      { name: 'Portland' },
      townRow('Portland', { latitude: 43, admin1: 'Maine', country_code: 'US' }),
    );
    const { answers, hosts, queries, runtime } = await openWeather({ search });
    const found = await answers(`${HIGH} attribution`, [
      event(),
      event(TODAY, inTown('Portland', { region: 'ME', country: 'United States' })),
      event(TODAY, inTown('portland', { region: 'OR', countryCode: 'US', latitude: '0', longitude: '0' })),
    ]);
    expect(found.map(({ temperature }) => temperature.high)).toEqual([10, 43, 45]);
    expect(found.map(({ attribution }) => attribution.includes('GeoNames'))).toEqual([false, true, true]);
    expect(hosts()).toEqual(['search', 'forecast']);
    expect(queries('search')).toEqual([{ name: 'Portland', count: '100', countryCode: 'US' }]);
    expect(runtime.logs).toMatchObject([{ event: 'row-dropped' }]);
  });
});

describe('the root fields', () => {
  it('give the weather at a point, 0,0 included, with no exponent in the call', async () => {
    const { query, queries } = await openWeather();
    const response = await query(`{ weather(latitude: 0, longitude: 1e-7, date: "${TODAY}") { ${HIGH} } }`);
    expect(response).toEqual({ data: { weather: { temperature: { high: 0 } } } });
    expect(queries('forecast')).toMatchObject([{ latitude: '0', longitude: '0' }]);
  });

  it('take no date as today in that town, and let no cache keep it past midnight', async () => {
    const { request, queries } = await openWeather({
      search: towns(townRow('Auckland', { timezone: 'Pacific/Auckland' })),
    });
    const maxAgeOf = async (date) =>
      (await request(`{ forecast(city: "Auckland" ${date}) { temperature { high } } }`)).headers['cache-control'];
    setClock(`${TODAY}T11:59:00Z`);
    expect(await maxAgeOf('')).toBe('max-age=60, public');
    expect(await maxAgeOf(`date: "${TODAY}"`)).toBe('max-age=900, public');
    setClock(`${TODAY}T12:00:00Z`);
    await maxAgeOf('');
    expect(queries('forecast').map(({ start_date }) => start_date)).toEqual([TODAY, addDays(TODAY, 1)]);
  });

  it.each([
    ['latitude', `weather(latitude: 90.1, longitude: 0, date: "${TODAY}")`],
    ['longitude', `weather(latitude: 0, longitude: -181, date: "${TODAY}")`],
    ['date', 'weather(latitude: 0, longitude: 0, date: "2027-02-29")'],
    ['date', 'forecast(city: "Oslo", date: "tomorrow")'],
    ['city', 'forecast(city: " ")'],
  ])('refuse a bad %s alone', async (argument, field) => {
    const { query } = await openWeather();
    const response = await query(
      `{ bad: ${field} { basis } good: weather(latitude: 1, longitude: 2, date: "${TODAY}") { basis } }`,
    );
    expect(response).toMatchObject({
      data: { bad: null, good: { basis: 'FORECAST' } },
      errors: [{ path: ['bad'], extensions: { code: 'BAD_USER_INPUT', argument } }],
    });
  });

  it('send any town’s name as it was written', async () => {
    const { query, queries } = await openWeather({}, { UPSTREAM_CACHING: '0' });
    const names = fc.string({ unit: fc.constantFrom(...'aé/?#+%&=\'"東ж-'), minLength: 1 });
    const property = fc.asyncProperty(names, async (name) => {
      const city = ` ${name.normalize('NFD')} `;
      const earlier = queries('search').length;
      const response = await query('query ($city: String!) { forecast(city: $city, region: "") { basis } }', { city });
      expect(response).toEqual({ data: { forecast: null } });
      expect(queries('search')[earlier]).toEqual({ name, count: '100' });
    });
    await fc.assert(property, { seed: 1969, numRuns: 50 });
  });
});

describe('towns', () => {
  const search = towns(
    townRow('Portland', {
      admin1: 'Maine',
      country: 'United States',
      country_code: 'US',
      timezone: 'America/New_York',
    }),
    townRow('Portland', { admin1: 'Oregon', country_code: 'US', population: 650_000 }),
  );

  it('gives the likeliest first, narrowed by what follows the name, for one call', async () => {
    const { query, hosts } = await openWeather({ search });
    expect(
      await query(`{
        all: towns(name: "portland") { region }
        first: towns(name: "Portland", limit: 1) { region }
        maine: towns(name: "Portland, ME") { name country countryCode latitude longitude timezone attribution }
        none: towns(name: "Portland, TX") { name }
      }`),
    ).toEqual({
      data: {
        all: [{ region: 'Oregon' }, { region: 'Maine' }],
        first: [{ region: 'Oregon' }],
        maine: [
          {
            name: 'Portland',
            country: 'United States',
            countryCode: 'US',
            latitude: 30,
            longitude: 40,
            timezone: 'America/New_York',
            attribution: expect.stringContaining('GeoNames'),
          },
        ],
        none: [],
      },
    });
    expect(hosts()).toEqual(['search']);
  });

  it('is an error, and not "no such town", while the geocoder is down', async () => {
    const { query } = await openWeather({ search: { status: 403 } });
    expect(await query('{ towns(name: "Oslo") { name } }')).toMatchObject({
      data: { towns: null },
      errors: [{ extensions: { code: 'UPSTREAM_UNAVAILABLE' } }],
    });
  });
});

it.each([
  [undefined, 'Snow'],
  ['ja-JP', '雪'],
  ['pt_BR', 'Neve'],
  ['is', 'Snow'],
])('names the condition for a reader of %s', async (language, condition) => {
  const { entities } = await openWeather({ forecast: days({ weather_code: 73 }) });
  const headers = language ? { 'backline-language': language } : {};
  const { data } = await entities('... on Event { weather { condition } }', [event()], headers);
  expect(data._entities).toEqual([{ weather: { condition } }]);
});

it('has every condition in every language, and Chinese in both scripts', () => {
  const codes = Array.from({ length: 100 }, (_, code) => code)
    .filter(conditionOf)
    .map(String);
  for (const words of Object.values(translations)) expect(Object.keys(words)).toEqual(codes);
  expect(['zh-CN', 'zh-TW'].map((tag) => describeCondition(3, new Intl.Locale(tag)))).toEqual(['阴', '陰']);
});
