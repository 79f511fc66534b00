import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, globSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { parseEnv } from 'node:util';
import { findMisspeltSettings } from '@backline/service';
import { findProgram, lacks } from '@backline/service/testing';
import { startSimulator } from '@backline/simulator';
import { describe, expect, it } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { scratchFolder } from './support/command.ts';
import { composeServices, lacksCompose } from './support/compose.ts';
import { faultsIn } from './support/kubernetes.ts';
import { settingsOfEachProcess } from './support/settings.ts';
import { REPOSITORY } from './support/stack.ts';

const read = (path) => readFileSync(join(REPOSITORY, path), 'utf8');
const settingsOf = await settingsOfEachProcess();
const { services } = parse(read('docker-compose.yml'), { merge: true });
// A service that someone has added by following the guide need not be deployed yet.
const deployed = Object.keys(settingsOf).filter((name) => services[name] && name !== 'registry');
const subgraphs = deployed.filter((name) => name !== 'gateway');

describe.skipIf(lacksCompose())('docker-compose config', () => {
  it('accepts the file with no settings, and publishes only the gateway and the mail catcher', () => {
    const envFile = join(scratchFolder(), 'empty.env');
    writeFileSync(envFile, '');
    const started = composeServices({ envFile, profiles: [] });
    expect(Object.keys(started).sort()).toEqual(
      [...deployed, 'mail', 'postgres', 'postgres-setup', 'redis', 'setup'].sort(),
    );
    const published = Object.entries(started).flatMap(([name, service]) =>
      service.published.map((port) => `${name} ${port}`),
    );
    expect(published.sort()).toEqual(['gateway 4000', 'mail 8025']);
  });

  it("adds each profile's services, mounts only what exists, and passes on the operator's own addresses", () => {
    const shared = { DATABASE_URL: 'postgres://db.example/backline', REDIS_URL: 'rediss://cache.example' };
    const ofGateway = { WEATHER_SUBGRAPH_URL: 'http://127.0.0.1:5000/graphql', CONTENT_SUBGRAPH_TIMEOUT_MS: '900' };
    const all = composeServices(
      { envFile: 'deploy/monitoring.env', profiles: ['simulator', 'monitoring', 'registry'] },
      { ...shared, ...ofGateway },
    );
    expect(Object.keys(all)).toEqual(
      expect.arrayContaining(['simulator', 'registry', 'prometheus', 'grafana', 'jaeger']),
    );
    expect(all.gateway.environment).toMatchObject({ ...ofGateway, REDIS_URL: shared.REDIS_URL });
    for (const name of subgraphs) expect(all[name].environment, name).toMatchObject(shared);
    const sources = Object.values(all).flatMap(({ mounts }) => Object.values(mounts).filter(isAbsolute));
    expect(sources.length).toBeGreaterThan(0);
    expect(sources.filter((path) => !existsSync(path))).toEqual([]);
  });
});

describe('docker-compose.yml', () => {
  /** Settled by the image or the mounted supergraph, or refused in production. */
  const NOT_PASSED = ['NODE_ENV', 'HOST', 'PORT', 'WEB_ROOT', 'SUPERGRAPH', 'MOCK_MISSING_RESOLVERS'];
  const perSubgraph = subgraphs.flatMap((name) =>
    ['URL', 'TIMEOUT_MS', 'CONNECTIONS'].map((suffix) => `${name.toUpperCase()}_SUBGRAPH_${suffix}`),
  );

  it.each(deployed)('passes %s every setting that it reads, and no other', (name) => {
    const reads = [...Object.keys(settingsOf[name]), ...(name === 'gateway' ? perSubgraph : []), 'BACKLINE_ENV_FILE'];
    const passed = Object.keys(services[name].environment);
    expect({
      toAdd: reads.filter((setting) => !passed.includes(setting) && !NOT_PASSED.includes(setting)),
      toRemove: passed.filter((setting) => !reads.includes(setting)),
    }).toEqual({ toAdd: [], toRemove: [] });
  });

  it("passes the registry what it reads and the gateway's limits, and none of the graph's secrets", () => {
    const passed = Object.keys(services.registry.environment);
    const unpassed = Object.keys(settingsOf.registry).filter((name) => ![...passed, ...NOT_PASSED].includes(name));
    expect(unpassed.filter((name) => !/^(SUBGRAPH_SECRET|GATEWAY_JWKS|REDIS_|REGISTRY_PORT)/.test(name))).toEqual([]);
    expect(passed).toContain('MAX_COST');
    expect(passed).not.toContain('SUBGRAPH_SECRET');
  });

  it('points every upstream at its own port of the simulator under that profile', async () => {
    const simulator = await startSimulator();
    await simulator.close();
    let port = 4000;
    const expected = Object.entries(simulator.environment).map(([name, value]) => [
      name,
      name.endsWith('_URL') ? `http://simulator:${++port}` : value,
    ]);
    expect(parseEnv(read('deploy/simulator.env'))).toMatchObject(Object.fromEntries(expected));
  });
});

describe("Compose's setup container", () => {
  function openSetup(files) {
    const cwd = scratchFolder();
    for (const folder of services.setup.volumes.map((volume) => /:\/setup\/([^:]+)/.exec(volume)[1])) {
      mkdirSync(join(cwd, folder), { recursive: true, mode: 0o750 });
    }
    for (const name of ['.env.example', 'supergraph.graphql']) {
      symlinkSync(join(REPOSITORY, name), join(cwd, 'project', name));
    }
    for (const [path, content] of Object.entries(files)) writeFileSync(join(cwd, path), content);
    return {
      cwd,
      run: (env = {}) =>
        spawnSync(process.execPath, [join(REPOSITORY, 'deploy/setup.ts')], { cwd, env, encoding: 'utf8' }),
      secretsOf: (name) => parseEnv(readFileSync(join(cwd, 'secrets', name, 'env'), 'utf8')),
    };
  }

  it("keeps an earlier release's secrets, and gives each process its own and no other's", () => {
    const { cwd, run, secretsOf } = openSetup({ 'secrets/subgraphs/env': 'SUBGRAPH_SECRET=kept\n' });
    expect(run()).toMatchObject({ status: 0, stderr: '' });
    const names = ['catalog', 'gateway', 'community', 'registry'];
    const first = names.map(secretsOf);
    const [{ JWT_SECRET }, generated] = [first[1], expect.stringMatching(/[\da-f]{64}$/)];
    const as = (role) => expect.stringContaining(`postgres://backline_${role}:`);
    expect(first).toEqual([
      { SUBGRAPH_SECRET: 'kept', DATABASE_URL: as('catalog') },
      { SUBGRAPH_SECRET: 'kept', JWT_SECRET, GATEWAY_SECRET: generated },
      { SUBGRAPH_SECRET: 'kept', JWT_SECRET, DATABASE_URL: as('community') },
      { REGISTRY_ADMIN_KEY: generated, REGISTRY_GATEWAY_KEY: generated, DATABASE_URL: as('registry') },
    ]);
    run();
    expect(names.map(secretsOf)).toEqual(first);
    run(parseEnv(read('deploy/registry.env')));
    expect(secretsOf('gateway').APOLLO_KEY).toBe(first[3].REGISTRY_GATEWAY_KEY);
    expect(statSync(join(cwd, 'live')).mode & 0o005).toBe(0o005);
  });

  it('warns of a name that Compose would drop, and of a server on localhost', () => {
    const { status, stderr } = openSetup({ 'project/.env': 'DATABSE_URL=a\nintrospection=0\n' }).run({
      REDIS_URL: 'redis://localhost:6379',
    });
    expect(status).toBe(0);
    expect(stderr).toMatch(/mean DATABASE_URL\?.*mean INTROSPECTION\?.*REDIS_URL names localhost/s);
  });
});

it.each(deployed)("%s takes no other process's setting for a misspelling of its own", (name) => {
  const all = [...new Set(Object.values(settingsOf).flatMap(Object.keys))];
  const warnings = all.flatMap((setting) =>
    findMisspeltSettings(Object.keys(settingsOf[name]), { [setting]: '1', BACKLINE_ENV_FILE: 'none' }),
  );
  expect(warnings).toEqual([]);
});

describe('the Kubernetes manifests', () => {
  const kustomization = parse(read('deploy/kubernetes/kustomization.yaml'));
  const objects = kustomization.resources.flatMap((file) =>
    parseAllDocuments(read(`deploy/kubernetes/${file}`)).map((document) => document.toJS()),
  );
  const ofKind = (kind) => objects.filter((object) => object.kind === kind);
  const podOf = (name) => ofKind('Deployment').find(({ metadata }) => metadata.name === name).spec.template;
  const selects = (labels, name) =>
    Object.entries(labels).every(([key, value]) => podOf(name).metadata.labels[key] === value);
  const [settings, supergraph] = kustomization.configMapGenerator;
  const configured = parseEnv(settings.literals.join('\n'));

  it("are valid by Kubernetes's own schemas, with no unknown key", async () => {
    expect(await faultsIn(objects)).toEqual([]);
    const misspelt = structuredClone(ofKind('Deployment')[0]);
    misspelt.spec.template.spec.containers[0].livenesProbe = {};
    expect(await faultsIn([misspelt])).toEqual([expect.stringContaining('livenesProbe')]);
  });

  it.each(['Deployment', 'Service', 'PodDisruptionBudget'])('have a %s that selects each process alone', (kind) => {
    const selected = ofKind(kind).map(({ metadata, spec: { selector } }) => [
      metadata.name,
      deployed.filter((name) => selects(selector.matchLabels ?? selector, name)),
    ]);
    expect(Object.fromEntries(selected)).toEqual(Object.fromEntries(deployed.map((name) => [name, [name]])));
  });

  it.each(deployed)('give %s what it cannot start without, only settings that exist, and time to drain', (name) => {
    /** What docs/deployment.md tells the operator to put in each. */
    const SECRETS = {
      'backline-shared': ['SUBGRAPH_SECRET'],
      'backline-tokens': ['JWT_SECRET'],
      'backline-community': ['DATABASE_URL'],
    };
    const { containers, terminationGracePeriodSeconds } = podOf(name).spec;
    const [{ env = [], envFrom, ports, lifecycle }] = containers;
    const shape = settingsOf[name];
    const own = env.map((entry) => entry.name);
    const secrets = envFrom.flatMap(({ secretRef }) =>
      secretRef && !secretRef.optional ? SECRETS[secretRef.name] : [],
    );
    const required = Object.keys(shape).filter((setting) => !shape[setting].safeParse(undefined).success);

    expect(envFrom[0].configMapRef.name).toBe(settings.name);
    expect([...Object.keys(configured), ...own, ...secrets]).toEqual(
      expect.arrayContaining([...required, 'SUBGRAPH_SECRET']),
    );
    expect(Object.keys(shape)).toEqual(expect.arrayContaining([...own, ...secrets]));
    expect(ports.map(({ containerPort }) => containerPort)).toEqual([
      shape.PORT.parse(undefined),
      Number(configured.METRICS_PORT),
    ]);
    const pause = Number(lifecycle.preStop.exec.command[1]);
    expect(terminationGracePeriodSeconds).toBeGreaterThan(pause + shape.SHUTDOWN_TIMEOUT_MS.parse(undefined) / 1000);
  });

  it('mount a supergraph whose addresses are those of the Services', () => {
    const { containers, volumes } = podOf('gateway').spec;
    const [{ env, volumeMounts, workingDir }] = containers;
    expect(volumes[0].configMap.name).toBe(supergraph.name);
    expect(workingDir).toBe(volumeMounts[0].mountPath);
    // It would override a registry.
    expect(env.map(({ name }) => name)).not.toContain('SUPERGRAPH');
    const sdl = read(`deploy/kubernetes/${supergraph.files[0]}`);
    for (const { metadata, spec } of ofKind('Service').filter(({ metadata }) => metadata.name !== 'gateway')) {
      expect(sdl).toContain(`url: "http://${metadata.name}:${spec.ports[0].port}/graphql"`);
    }
  });

  it('have a component that adds the registry, with the settings that Compose uses to follow it', async () => {
    const component = parse(read('deploy/kubernetes/registry/kustomization.yaml'));
    const added = parseAllDocuments(read('deploy/kubernetes/registry/registry.yaml')).map((each) => each.toJS());
    expect(await faultsIn(added)).toEqual([]);
    const { COMPOSE_PROFILES: _, ...following } = parseEnv(read('deploy/registry.env'));
    expect(parseEnv(component.configMapGenerator[0].literals.join('\n'))).toEqual(following);
    const { metadata, spec } = added.find(({ kind }) => kind === 'Service');
    expect(new URL(following.APOLLO_UPLINK_URL).host).toBe(`${metadata.name}:${spec.ports[0].port}`);
  });

  it.each(deployed)('let only those who call %s reach it', (name) => {
    const rules = ofKind('NetworkPolicy')
      .filter(({ spec }) => selects(spec.podSelector.matchLabels, name))
      .flatMap(({ spec }) => spec.ingress.filter(({ ports }) => ports.some(({ port }) => port === 4000)));
    const admitted = deployed.filter((client) =>
      rules.some(({ from }) => from?.some(({ podSelector }) => selects(podSelector.matchLabels, client)) ?? true),
    );
    const calls = (client) => JSON.parse(read(`services/${client}/package.json`)).backline?.calls?.includes(name);
    expect(admitted.sort()).toEqual(
      (name === 'gateway' ? [...deployed] : ['gateway', ...subgraphs.filter(calls)]).sort(),
    );
  });
});

describe('monitoring', () => {
  const { rules } = parse(read('deploy/alerts.yml')).groups[0];

  it('scrapes and watches every process', () => {
    const [target] = parse(read('deploy/prometheus.yml')).scrape_configs[0].dns_sd_configs;
    const all = [...deployed, 'registry'].sort();
    expect(target.names.sort()).toEqual(all);
    expect(`${target.port}`).toBe(services.gateway.environment.METRICS_PORT);
    expect(/service=~"(.*?)"/.exec(rules[0].expr)[1].split('|').sort()).toEqual(all);
  });

  it('charts and alerts on only metrics that exist', () => {
    const source = globSync('{gateway,packages/*,services/*}/src/**/*.ts', { cwd: REPOSITORY }).map(read).join();
    const used = ['deploy/grafana/backline.json', 'deploy/alerts.yml'].flatMap((file) =>
      read(file).match(/backline_\w+/g),
    );
    expect(used.filter((name) => !source.includes(`'${name.replace(/_(count|bucket)$/, '')}'`))).toEqual([]);
  });

  it('says of each alert what to do, and has a case for it', () => {
    const cases = read('deploy/alerts.test.yml');
    expect(rules.filter(({ alert, annotations }) => !annotations.action || !cases.includes(alert))).toEqual([]);
  });

  it.skipIf(lacks('promtool', findProgram('promtool') !== undefined, 'promtool is not on PATH'))(
    'has rules that promtool accepts, and that fire when they should',
    () => {
      const promtool = (...args) => execFileSync('promtool', args, { cwd: REPOSITORY, encoding: 'utf8' });
      expect(promtool('check', 'config', 'deploy/prometheus.yml')).toContain(`${rules.length} rules found`);
      expect(promtool('test', 'rules', 'deploy/alerts.test.yml')).toContain('SUCCESS');
    },
  );
});
