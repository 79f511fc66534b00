import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { composeServices } from '@apollo/composition';
import { openRuntime } from '@backline/service/testing';
import { afterAll, afterEach, onTestFinished, vi } from 'vitest';
import { settings, startGateway } from '../../src/index.ts';
import { library } from './library.ts';
import { startSubgraph } from './subgraph-server.ts';

function clientOf(url) {
  async function read(reply) {
    const text = await reply.text();
    return { status: reply.status, headers: reply.headers, text, body: text ? JSON.parse(text) : undefined };
  }
  const post = async (body, headers) =>
    read(
      await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      }),
    );
  return {
    post,
    query: async (query, variables, headers) => (await post({ query, variables }, headers)).body,
    get: async (parameters, headers) =>
      read(
        await fetch(`${url}?${new URLSearchParams(parameters)}`, {
          headers: { 'apollo-require-preflight': '1', ...headers },
        }),
      ),
  };
}

/** The library's subgraphs for one test file, put back as new after each test, and a way to put gateways before them. */
export async function useLibrary(definitions = library) {
  const subgraphs = {};
  for (const [name, definition] of Object.entries(definitions)) subgraphs[name] = await startSubgraph(definition);
  const services = Object.entries(definitions).map(([name, { typeDefs }]) => ({
    name,
    typeDefs,
    url: subgraphs[name].url,
  }));
  const { supergraphSdl: sdl, errors } = composeServices(services);
  if (errors) throw new AggregateError(errors, errors.join('\n'));

  const folder = mkdtempSync(join(tmpdir(), 'backline-gateway-'));
  function write(name, text) {
    writeFileSync(join(folder, 'next'), text);
    renameSync(join(folder, 'next'), join(folder, name));
    return join(folder, name);
  }
  const file = write('supergraph.graphql', sdl);

  afterEach(async () => {
    vi.useRealTimers();
    for (const subgraph of Object.values(subgraphs)) await subgraph.reset();
  });
  afterAll(async () => {
    for (const subgraph of Object.values(subgraphs)) await subgraph.stop();
    rmSync(folder, { recursive: true });
  });

  async function open(environment = {}, closeWith = onTestFinished) {
    const given = { PORT: '0', SUPERGRAPH: file, MAX_EVENT_LOOP_DELAY_MS: '0', ...environment };
    const runtime = await openRuntime(settings, given, 'gateway');
    closeWith(() => runtime.close());
    const origin = await startGateway(runtime);
    const url = `${origin}/graphql`;
    return { runtime, origin, url, ...clientOf(url), metrics: () => runtime.metrics.registry.metrics() };
  }

  return {
    ...subgraphs,
    sdl,
    write,
    open,
    /** One gateway for the whole file, for tests that leave nothing in it. */
    share: (environment) => open({ RATE_LIMIT_PER_MINUTE: '0', ...environment }, afterAll),
    calls: () => Object.values(subgraphs).reduce((sum, { requests }) => sum + requests.length, 0),
  };
}

/** Moves the clock, and leaves timers real. */
export function skipAhead(seconds) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + seconds * 1000 });
}

export const codesOf = ({ errors = [] }) => errors.map(({ extensions }) => extensions.code);
export const pathsOf = ({ errors = [] }) => errors.map(({ path }) => path?.join('.'));
