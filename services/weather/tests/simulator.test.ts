import { addDays, utcDate } from '@backline/service';
import { openSubgraph } from '@backline/service/testing';
import { startSimulator } from '@backline/simulator';
import { expect, it, onTestFinished } from 'vitest';
import { service } from '../src/service.ts';
import { event, inTown, setClock } from './support.ts';

async function openSimulated() {
  setClock(Date.now());
  const simulator = await startSimulator({ enforceLimits: true });
  const weather = await openSubgraph(service, { ...simulator.environment, UPSTREAM_TIMEOUT_MS: '50000' });
  onTestFinished(() => Promise.all([weather.close(), simulator.close()]));
  const ask = (events, unit = 'C') =>
    weather.entities(`... on Event { weather { basis sky temperature(unit: ${unit}) { high low } } }`, events);
  const sampleTowns = [...new Set(simulator.data.concerts.flatMap(({ venue }) => venue?.town ?? []))];
  return { simulator, ask, sampleTowns };
}

const byPoint = ({ latitude, longitude }) => ({ latitude: String(latitude), longitude: String(longitude) });
const byName = ({ name, regionCode, country }) => inTown(name, { region: regionCode, country });

it('gives ten concerts their weather in two calls side by side, plus one for each town to geocode', async () => {
  const { simulator, ask, sampleTowns } = await openSimulated();
  const events = [-400, -8, -2, 2, 7, 14, 16, 90, 364, 800].map((distance, index) =>
    event(addDays(utcDate(), distance), (index % 4 === 0 ? byName : byPoint)(sampleTowns[index])),
  );
  const releases = ['open-meteo-forecast', 'open-meteo-archive'].map((host) => simulator.hold(host));
  const pending = ask(events);
  await expect.poll(() => simulator.calls('open-meteo')).toBe(5);
  for (const release of releases) release();

  const bases = [...Array(3).fill('OBSERVED'), ...Array(3).fill('FORECAST'), ...Array(4).fill('LAST_YEAR')];
  const figures = { sky: expect.any(String), temperature: { high: expect.any(Number), low: expect.any(Number) } };
  expect(await pending).toEqual({ data: { _entities: bases.map((basis) => ({ weather: { basis, ...figures } })) } });
  await ask(events, 'F');
  expect(simulator.calls('open-meteo')).toBe(5);
});

it('geocodes every sample town, two calls at a time', async () => {
  const { simulator, ask, sampleTowns } = await openSimulated();
  const located = await ask(sampleTowns.map((town) => event(utcDate(), byPoint(town))));
  expect(located.data._entities).not.toContainEqual({ weather: null });
  expect(await ask(sampleTowns.map((town) => event(utcDate(), byName(town))))).toEqual(located);
  expect(simulator.calls('open-meteo-forecast')).toBe(1);
  expect(simulator.peakConcurrency('open-meteo')).toBeLessThanOrEqual(2);
});
