import { describe, expect, it, vi } from 'vitest';
import { originsOf } from '../src/clients/open-meteo-api.ts';
import { days, event, inTown, openWeather, setClock, TODAY, townRow, towns } from './support.ts';

const KEY = 'a-commercial-key';
const refusal = (status, reason) => ({ status, body: { error: true, reason } });
const atLatitudes = (...latitudes) => latitudes.map((latitude) => event(TODAY, { latitude: String(latitude) }));
const answered = ({ data }) => data._entities.map(({ weather }) => weather !== null);

describe('a failure', () => {
  it.each([
    ['overload', refusal(503, 'The service is overloaded'), 2],
    ['an error in mid-stream', { body: 'Unexpected error while streaming data: timeout' }, 2],
    ['too few results', { body: [{ daily: { time: [TODAY] } }] }, 1],
    ['results of an unknown shape', { body: [{}, {}] }, 1],
    ['results for other days', days({ time: '2001-01-01' }), 1],
  ])('by %s has the agreed message, costs few calls and is not remembered', async (_cause, forecast, calls) => {
    const { ask, responses, hosts } = await openWeather({ forecast });
    const { errors } = await ask('basis', atLatitudes(1, 2));
    expect(errors).toMatchObject(
      [0, 1].map((index) => ({
        message: 'Unable to retrieve weather data for event',
        path: ['_entities', index, 'weather'],
        extensions: { code: 'UPSTREAM_UNAVAILABLE', upstream: 'open-meteo' },
      })),
    );
    expect(hosts()).toHaveLength(calls);
    responses.forecast = days();
    expect(answered(await ask('basis', atLatitudes(1, 2)))).toEqual([true, true]);
  });

  it('of one place that gets its batch refused is that place’s alone', async () => {
    const forecast = (request) =>
      request.url.searchParams.get('latitude').includes('3') ? refusal(400, 'No data is available') : days()(request);
    const response = await (await openWeather({ forecast })).ask('basis', atLatitudes(1, 2, 3, 4));
    expect(answered(response)).toEqual([true, true, false, true]);
    expect(response.errors).toHaveLength(1);
  });

  it('of one row moves no other row out of its position', async () => {
    const forecast = (request) => ({ body: days()(request).body.with(0, { daily: null }) });
    const { ask, runtime } = await openWeather({ forecast });
    const { data, errors } = await ask('temperature(unit: C) { high }', atLatitudes(1, 2, 3));
    expect(data._entities.map(({ weather }) => weather?.temperature.high)).toEqual([undefined, 2, 3]);
    expect(errors).toHaveLength(1);
    expect(runtime.logs).toMatchObject([{ event: 'row-dropped' }]);
  });

  it.each([
    ['talks nonsense', { body: { message: 'Back soon' } }],
    ['never answers', () => new Promise(() => {})],
  ])('of a geocoder that %s spares the venues that have coordinates', async (_fault, search) => {
    const { ask } = await openWeather({ search }, { UPSTREAM_TIMEOUT_MS: '1500' });
    const response = await ask('basis', [event(), ...[...'ABCDEF'].map((city) => event(TODAY, inTown(city)))]);
    expect(answered(response)).toEqual([true, ...Array(6).fill(false)]);
    expect(response.errors).toHaveLength(6);
  });

  it('leaves an expired forecast standing, with a warning', async () => {
    const { ask, responses } = await openWeather();
    const { data } = await ask('sky');
    responses.forecast = { status: 500 };
    setClock(`${TODAY}T14:00:00Z`);
    const warnings = [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'open-meteo' }];
    await expect.poll(() => ask('sky')).toEqual({ data, extensions: { warnings } });
  });
});

describe('a number that is not one', () => {
  it.each(['-nan', 'nan', 'NaN', 'inf', '-Infinity'])('%s costs only its own place its figures', async (bare) => {
    const forecast = (request) => {
      const rows = days({}, 'America/Nanaimo -nan')(request).body;
      const daily = { time: [TODAY], weather_code: ['?'], temperature_2m_max: ['?'], temperature_2m_min: ['?'] };
      return { body: JSON.stringify(rows.with(1, { latitude: '?', daily })).replaceAll('"?"', bare) };
    };
    const { answers, hosts } = await openWeather({ forecast });
    expect(await answers('temperature(unit: C) { high }', atLatitudes(1, 2, 3))).toEqual([
      { temperature: { high: 1 } },
      null,
      { temperature: { high: 3 } },
    ]);
    expect(hosts()).toEqual(['forecast']);
  });
});

describe('the limits', () => {
  it.each(['OPEN_METEO_RATE_PER_HOUR', 'OPEN_METEO_RATE_PER_DAY'])('include %s', async (quota) => {
    const { ask, hosts } = await openWeather({}, { [quota]: '1' });
    expect(answered(await ask('basis', atLatitudes(1)))).toEqual([true]);
    const { errors } = await ask('basis', atLatitudes(2));
    expect(errors[0].extensions.retryAfterSeconds).toBeGreaterThan(60);
    expect(hosts()).toHaveLength(1);
  });

  it.each([
    ['Minutely', 30],
    ['Hourly', 1770],
    ['Daily', 41_370],
  ])('pause every host until the %s counter resets', async (period, retryAfterSeconds) => {
    const { ask, hosts } = await openWeather({ forecast: refusal(429, `${period} API request limit exceeded.`) });
    setClock(`${TODAY}T12:30:30Z`);
    for (const wanted of [event(), event('2020-01-01'), event(TODAY, inTown('Oslo'))]) {
      const { errors } = await ask('basis', [wanted]);
      expect(errors).toMatchObject([{ extensions: { code: 'UPSTREAM_RATE_LIMITED', retryAfterSeconds } }]);
    }
    expect(hosts()).toEqual(['forecast']);
  });

  it('allow another try after too many concurrent requests', async () => {
    const { answers, responses } = await openWeather();
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now(), shouldAdvanceTime: true });
    responses.forecast = () => {
      responses.forecast = days();
      return refusal(429, 'Too many concurrent requests');
    };
    expect(await answers('basis')).toEqual([{ basis: 'FORECAST' }]);
  });

  it('count each place and each town against one budget', async () => {
    const { ask } = await openWeather({ search: towns(townRow('Oslo')) }, { OPEN_METEO_RATE_PER_MINUTE: '4' });
    const first = await ask('basis', [event(), event(TODAY, inTown('Oslo')), event('2020-01-01')]);
    expect(answered(first)).toEqual([true, true, true]);
    expect((await ask('basis', atLatitudes(1))).errors).toMatchObject([
      { extensions: { code: 'UPSTREAM_RATE_LIMITED' } },
    ]);
  });

  it('never let a batch outweigh the budget', async () => {
    const { ask } = await openWeather({}, { OPEN_METEO_RATE_PER_MINUTE: '3' });
    expect(answered(await ask('basis', atLatitudes(1, 2, 3, 4, 5))).filter(Boolean)).toHaveLength(3);
  });
});

describe('a key', () => {
  it('moves each host that is not set to the commercial one', () => {
    expect(originsOf({})).toEqual({
      forecast: 'https://api.open-meteo.com',
      archive: 'https://archive-api.open-meteo.com',
      geocoding: 'https://geocoding-api.open-meteo.com',
    });
    expect(originsOf({ OPEN_METEO_API_KEY: KEY, OPEN_METEO_ARCHIVE_URL: 'http://127.0.0.1:1' })).toEqual({
      forecast: 'https://customer-api.open-meteo.com',
      archive: 'http://127.0.0.1:1',
      geocoding: 'https://customer-geocoding-api.open-meteo.com',
    });
  });

  it.each([
    ['is wrong', 'forecast', refusal(400, `The supplied API key ${KEY} is invalid.`)],
    ['is not seen', 'forecast', refusal(401, 'API key required.')],
    ['goes to a free host', 'forecast', { status: 303, headers: { location: `/customer?apikey=${KEY}` } }],
    ['has no archive in its plan', 'archive', refusal(403, 'This needs the Professional plan.')],
  ])('that %s names the setting, in one call, and is never shown', async (_case, host, answer) => {
    const { ask, queries, runtime } = await openWeather(
      { [host]: answer },
      { OPEN_METEO_API_KEY: KEY, DEBUG_REQUESTS: '1' },
    );
    const dates = host === 'archive' ? ['2020-01-01', '2020-01-02'] : [TODAY, '2027-06-16'];
    const response = await ask(
      'basis',
      dates.map((date) => event(date)),
    );
    const error = {
      message: expect.stringContaining('OPEN_METEO_API_KEY'),
      extensions: { code: 'UPSTREAM_NOT_CONFIGURED' },
    };
    expect(response.errors).toMatchObject([error, error]);
    expect(queries(host)).toMatchObject([{ apikey: KEY }]);
    expect(JSON.stringify([response, runtime.logs])).not.toContain(KEY);
  });

  it('on the Standard plan gets forecasts, and for a day in the archive a message that names the plan', async () => {
    const { ask } = await openWeather({ archive: refusal(403, 'Forbidden') }, { OPEN_METEO_API_KEY: KEY });
    const { data, errors } = await ask('basis', [event(), event('2027-06-30'), event('2027-12-01')]);
    expect(data._entities.map(({ weather }) => weather?.basis)).toEqual(['FORECAST', 'FORECAST', undefined]);
    expect(errors).toMatchObject([{ message: expect.stringContaining('Professional plan') }]);
    expect(errors[0].message).not.toContain('refused');
  });
});
