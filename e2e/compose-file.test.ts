import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { parseEnv } from 'node:util';
import { startSimulator } from '@backline/simulator';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { scratchFolder } from './support/command.ts';
import { composeServices, lacksCompose } from './support/compose.ts';
import { settingsOfEachPart } from './support/settings.ts';
import { REPOSITORY } from './support/stack.ts';

const read = (path) => readFileSync(join(REPOSITORY, path), 'utf8');
const parts = await settingsOfEachPart();
const { services } = parse(read('docker-compose.yml'), { merge: true });
const deployed = Object.keys(parts).filter((name) => services[name]);

describe.skipIf(lacksCompose())('docker-compose config', () => {
  it('accepts the file with no settings, and publishes only the gateway and the mail catcher', () => {
    const envFile = join(scratchFolder(), 'empty.env');
    writeFileSync(envFile, '');
    const started = composeServices({ envFile, profiles: [] });
    expect(Object.keys(started).sort()).toEqual([...deployed, 'mail', 'postgres', 'redis', 'setup'].sort());
    const published = Object.entries(started).flatMap(([name, service]) =>
      service.published.map((port) => `${name} ${port}`),
    );
    expect(published.sort()).toEqual(['gateway 4000', 'mail 8025']);
  });

  it("adds each profile's services, mounts only what exists, and takes a subgraph's address at run time", () => {
    const address = 'http://127.0.0.1:5000/graphql';
    const all = composeServices(
      { envFile: 'deploy/monitoring.env', profiles: ['simulator', 'monitoring'] },
      { WEATHER_SUBGRAPH_URL: address },
    );
    expect(Object.keys(all)).toEqual(expect.arrayContaining(['simulator', 'prometheus', 'grafana', 'jaeger']));
    expect(all.gateway.environment.WEATHER_SUBGRAPH_URL).toBe(address);
    const sources = Object.values(all).flatMap(({ mounts }) => Object.values(mounts).filter(isAbsolute));
    expect(sources.length).toBeGreaterThan(0);
    expect(sources.filter((path) => !existsSync(path))).toEqual([]);
  });
});

describe('docker-compose.yml', () => {
  /** Settled by the image, the secrets or the mounted supergraph, or refused in production. */
  const NOT_PASSED = ['NODE_ENV', 'HOST', 'PORT', 'WEB_ROOT', 'DATABASE_URL', 'SUPERGRAPH', 'MOCK_MISSING_RESOLVERS'];

  it.each(deployed)('passes %s every setting that it reads', (name) => {
    const passed = [...Object.keys(services[name].environment), ...NOT_PASSED];
    expect(Object.keys(parts[name]).filter((setting) => !passed.includes(setting))).toEqual([]);
  });

  it('points every upstream at the simulator under that profile', async () => {
    const simulator = await startSimulator();
    await simulator.close();
    const expected = Object.entries(simulator.environment).map(([name, value]) => [
      name,
      name.endsWith('_URL') ? expect.stringMatching(/^http:..simulator:/) : value,
    ]);
    expect(parseEnv(read('deploy/simulator.env'))).toMatchObject(Object.fromEntries(expected));
  });

  it('has Prometheus scrape every part, and Grafana chart only metrics that exist', () => {
    const [target] = parse(read('deploy/prometheus.yml')).scrape_configs[0].dns_sd_configs;
    expect(target.names.sort()).toEqual(deployed.toSorted());
    expect(`${target.port}`).toBe(services.gateway.environment.METRICS_PORT);

    const source = globSync('{gateway,packages/*,services/*}/src/**/*.ts', { cwd: REPOSITORY }).map(read).join();
    const charted = read('deploy/grafana/backline.json').match(/backline_\w+/g);
    expect(charted.filter((name) => !source.includes(`'${name.replace(/_(count|bucket)$/, '')}'`))).toEqual([]);
  });
});
