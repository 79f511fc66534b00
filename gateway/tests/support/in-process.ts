import { composeServices } from '@apollo/composition';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { parseSettings } from '@backline/service';
import { execute as executeInSubgraph, parse, validate } from 'graphql';
import { Admission } from '../../src/admit/admission.ts';
import { loadOnThread } from '../../src/admit/planning.ts';
import { admissionSettings } from '../../src/admit/settings.ts';
import { Refusal } from '../../src/core/errors.ts';
import { bodyOf } from '../../src/core/fetch.ts';
import { UNCACHEABLE } from '../../src/core/freshness.ts';
import { execute } from '../../src/execute/execute.ts';

const LINK = `extend schema @link(
  url: "https://specs.apollo.dev/federation/v2.9"
  import: ["@key", "@external", "@requires", "@provides", "@shareable", "@interfaceObject", "@inaccessible", "@cost", "@listSize",
    "@override", "@authenticated", "@requiresScopes", "@policy", "@context", "@fromContext"]
)`;

export const typeDefsOf = ({ sdl }) => parse(`${LINK} ${sdl}`);

/** `subgraphs` maps each name to `{ sdl, resolvers }`. */
export function compose(subgraphs) {
  const services = Object.entries(subgraphs).map(([name, each]) => ({ name, url: name, typeDefs: typeDefsOf(each) }));
  const { supergraphSdl, errors } = composeServices(services);
  if (errors) throw new AggregateError(errors, errors.join('\n'));
  return supergraphSdl;
}

/** The gateway's admit and execute steps before real subgraph schemas, with no network between them. */
export async function federate(subgraphs, environment = {}, sdl = compose(subgraphs), isListed = () => true) {
  const schemas = new Map(
    Object.entries(subgraphs).map(([name, each]) => [
      name,
      buildSubgraphSchema([{ typeDefs: typeDefsOf(each), resolvers: each.resolvers }]),
    ]),
  );
  const settings = parseSettings(admissionSettings, environment);
  const logged = [];
  const logger = { debug() {}, info() {}, warn() {}, error: (...line) => logged.push(line) };
  const admission = new Admission({ supergraph: await loadOnThread(sdl, settings), settings, isListed });

  async function answer({ subgraph, query, variables }, contextValue) {
    const [schema, document] = [schemas.get(subgraph), parse(query)];
    const errors = validate(schema, document);
    if (errors.length > 0) throw new Error(`${subgraph} was sent ${query}: ${errors}`);
    return executeInSubgraph({ schema, document, variableValues: variables, contextValue });
  }

  /**
   * `failing` goes to the resolvers, with what `contextFor` makes of the fetch. `intercept` may delay a fetch, or give a response in the subgraph's place.
   * Resolves to the first response, with the fetches that were sent and an iterator of any later parts.
   */
  async function start(query, options = {}) {
    const { variables = {}, failing = new Set(), canDefer = false, intercept, signal, client, contextFor } = options;
    const fetches = [];
    async function fetch(request) {
      const sent = { ...request, variables: JSON.parse(bodyOf(request)).variables };
      fetches.push(sent);
      const response = (await intercept?.(sent)) ?? (await answer(sent, { failing, ...contextFor?.(sent) }));
      return { response: JSON.parse(JSON.stringify(response)), source: 'network', freshness: UNCACHEABLE };
    }
    const request = { text: query, document: parse(query), variables };
    const admitted = await admission.admit(request, { id: 'test', ...client }, canDefer).catch((error) => {
      if (error instanceof Refusal) return error;
      throw error;
    });
    if (admitted instanceof Refusal) return { response: { errors: admitted.errors }, fetches };
    const { response, subsequent } = await execute(admitted, { fetch, signal, logger, requestId: 'test' });
    return { response, fetches, parts: subsequent, admitted };
  }

  return { sdl, logged, start, query: async (query, options) => (await start(query, options)).response };
}

/** For `intercept`: these subgraphs are down. */
export const outageOf =
  (...names) =>
  ({ subgraph }) =>
    names.includes(subgraph)
      ? { errors: [{ message: 'Down.', extensions: { code: 'SUBGRAPH_UNAVAILABLE', service: subgraph } }] }
      : undefined;
