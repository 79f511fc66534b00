import { composeServices } from '@apollo/composition';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { parseSettings } from '@backline/service';
import { execute as executeInSubgraph, parse, validate } from 'graphql';
import { afterAll } from 'vitest';
import { PersistedQueries } from '../../src/admit/persisted.ts';
import { UNCACHEABLE } from '../../src/core/freshness.ts';
import { execute } from '../../src/execute/execute.ts';
import { loadGraph } from '../../src/supergraph/graph.ts';
import { engineSettings } from '../../src/supergraph/settings.ts';

const LINK = `extend schema @link(
  url: "https://specs.apollo.dev/federation/v2.9"
  import: ["@key", "@external", "@requires", "@provides", "@shareable", "@interfaceObject", "@inaccessible", "@cost", "@listSize"]
)`;

const typeDefsOf = ({ sdl }) => parse(`${LINK} ${sdl}`);

/** `subgraphs` maps each name to `{ sdl, resolvers }`. */
export function compose(subgraphs) {
  const services = Object.entries(subgraphs).map(([name, each]) => ({ name, url: name, typeDefs: typeDefsOf(each) }));
  const { supergraphSdl, errors } = composeServices(services);
  if (errors) throw new AggregateError(errors, errors.join('\n'));
  return supergraphSdl;
}

/** The gateway's admit and execute steps before real subgraph schemas, with no network between them. */
export async function federate(subgraphs, environment = {}) {
  const schemas = new Map(
    Object.entries(subgraphs).map(([name, each]) => [
      name,
      buildSubgraphSchema([{ typeDefs: typeDefsOf(each), resolvers: each.resolvers }]),
    ]),
  );
  const sdl = compose(subgraphs);
  const settings = parseSettings(engineSettings, environment);
  const logged = [];
  const logger = { debug() {}, info() {}, warn() {}, error: (...line) => logged.push(line) };
  const graph = await loadGraph(sdl, {
    runtime: { settings, logger },
    persisted: new PersistedQueries(settings),
    connect: () => schemas,
  });
  afterAll(() => graph.close());

  async function answer({ subgraph, body }, contextValue) {
    const { query, variables } = JSON.parse(body);
    const [schema, document] = [schemas.get(subgraph), parse(query)];
    const errors = validate(schema, document);
    if (errors.length > 0) throw new Error(`${subgraph} was sent ${query}: ${errors}`);
    return executeInSubgraph({ schema, document, variableValues: variables, contextValue });
  }

  /**
   * `failing` goes to the resolvers. `intercept` may delay a fetch, or give a response in the subgraph's place.
   * Resolves to the first response, with the fetches that were sent and an iterator of any later parts.
   */
  async function start(query, { variables, failing = new Set(), canDefer = false, intercept, signal } = {}) {
    const fetches = [];
    async function fetch(request) {
      fetches.push({ ...request, variables: JSON.parse(request.body).variables });
      const response = (await intercept?.(request)) ?? (await answer(request, { failing }));
      return { response: JSON.parse(JSON.stringify(response)), source: 'network', freshness: UNCACHEABLE };
    }
    const parsed = await graph.read({ query, variables });
    const admitted = parsed.kind === 'parsed' ? await graph.admit(parsed, { canDefer }) : parsed;
    if (admitted.kind === 'rejected') return { response: { errors: admitted.errors }, fetches };
    const { response, subsequent } = await execute(admitted, { fetch, signal, logger, requestId: 'test' });
    return { response, fetches, parts: subsequent, plan: admitted.plan };
  }

  return { sdl, graph, logged, start, query: async (query, options) => (await start(query, options)).response };
}

/** For `intercept`: these subgraphs are down. */
export const outageOf =
  (...names) =>
  ({ subgraph }) =>
    names.includes(subgraph)
      ? { errors: [{ message: 'Down.', extensions: { code: 'SUBGRAPH_UNAVAILABLE', service: subgraph } }] }
      : undefined;
