import { setImmediate as nextTurn } from 'node:timers/promises';
import { isAbstractType, isInterfaceObjectType, possibleRuntimeTypes, type Schema } from '@apollo/federation-internals';
import { ApolloGateway } from '@apollo/gateway';
import { StartupError, toError } from '@backline/service';
import { assertValidSchema, extendSchema, type GraphQLSchema, parse } from 'graphql';
import type { SubgraphEndpoint } from '../core/fetch.ts';
import { type CostDirectives, readCostDirectives } from './cost-directives.ts';
import { Planner } from './planner.ts';

/** The object types of each interface and union, with those that clients cannot see. */
export type PossibleTypes = ReadonlyMap<string, ReadonlySet<string>>;

/** One supergraph, as Apollo's libraries understand it. */
export interface LoadedSupergraph {
  sdl: string;
  /** What clients see. */
  schema: GraphQLSchema;
  endpoints: SubgraphEndpoint[];
  possibleTypes: PossibleTypes;
  /** The interfaces that some subgraph returns as an `@interfaceObject`, each with its fields that have a `@requires`. */
  interfaceObjects: ReadonlyMap<string, ReadonlySet<string>>;
  costs: CostDirectives;
  planner: Planner;
}

const DEFER = parse(`
  "Lets the fragment's fields arrive after the rest of the response, if the client accepts \`multipart/mixed\`."
  directive @defer(
    "Deferred when true."
    if: Boolean! = true
    "Names the fragment in the part that carries it. It must be a literal, and unique in the operation."
    label: String
  ) on FRAGMENT_SPREAD | INLINE_FRAGMENT
`);

const silent = { debug() {}, info() {}, warn() {}, error() {} };

async function validate(sdl: string): Promise<Pick<LoadedSupergraph, 'schema' | 'endpoints'>> {
  // Otherwise the constructor probes cloud metadata addresses and reports to Apollo.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const endpoints: SubgraphEndpoint[] = [];
  const gateway = new ApolloGateway({
    supergraphSdl: sdl,
    validateSupergraph: true,
    logger: silent,
    buildService({ name, url }) {
      endpoints.push({ name, routingUrl: url });
      return { process: () => Promise.reject(new Error('This gateway only loads the supergraph')) };
    },
  });
  const loaded = (await gateway.load()).schema;
  await gateway.stop();
  const schema = loaded.getDirective('defer') ? loaded : extendSchema(loaded, DEFER);
  assertValidSchema(schema);
  return { schema, endpoints };
}

function possibleTypesIn(supergraph: Schema): PossibleTypes {
  const types = supergraph.types().filter(isAbstractType);
  return new Map(types.map((type) => [type.name, new Set(possibleRuntimeTypes(type).map(({ name }) => name))]));
}

function interfaceObjectsIn({ supergraph, fieldSets }: Planner): LoadedSupergraph['interfaceObjects'] {
  const returned = supergraph
    .subgraphs()
    .values()
    .flatMap(({ schema }) => schema.objectTypes().filter(isInterfaceObjectType))
    .filter((type) => [...type.referencers()].some(({ kind }) => kind === 'FieldDefinition'));
  const requiring = [...fieldSets.requires.keys()].map((place) => place.slice(place.lastIndexOf(' ') + 1).split('.'));
  const fieldsOf = (name: string) => requiring.flatMap(([type, field = '']) => (type === name ? field : []));
  return new Map(returned.map(({ name }) => [name, new Set(fieldsOf(name))]));
}

/** Rejects with a `StartupError` that gives the reason in one line. */
export async function loadSupergraph(sdl: string): Promise<LoadedSupergraph> {
  try {
    const { schema, endpoints } = await validate(sdl);
    // Both halves are slow, and on a reload there are clients waiting.
    await nextTurn();
    const planner = new Planner(sdl);
    const whole = planner.supergraph.schema;
    return {
      sdl,
      schema,
      endpoints,
      planner,
      possibleTypes: possibleTypesIn(whole),
      interfaceObjects: interfaceObjectsIn(planner),
      costs: readCostDirectives(whole),
    };
  } catch (error) {
    const reason = toError(error).message.replace(/\s+/g, ' ').slice(0, 300);
    throw new StartupError(`The supergraph cannot be loaded: ${reason}`, { cause: error });
  }
}
