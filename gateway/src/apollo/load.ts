import { isAbstractType, isInterfaceObjectType, possibleRuntimeTypes, type Schema } from '@apollo/federation-internals';
import { ApolloGateway } from '@apollo/gateway';
import { assertValidSchema, type GraphQLSchema } from 'graphql';
import type { SubgraphEndpoint } from '../core/fetch.ts';
import { buildApiSchema, sdlOf } from './api-schema.ts';
import { type CostDirectives, readCostDirectives } from './cost-directives.ts';
import { explainUnsupported, withOurFeaturesOptional } from './features.ts';
import type { FieldRules } from './field-rules.ts';
import type { FieldSets } from './field-sets.ts';
import { Planner } from './planner.ts';

/** The object types of each interface and union, with those that clients cannot see. */
export type PossibleTypes = ReadonlyMap<string, ReadonlySet<string>>;

/** What the gateway knows of one supergraph. All but `schema` is plain data, which can pass between threads. */
export interface Supergraph extends FieldRules {
  /** As Apollo's libraries accept it. */
  sdl: string;
  /** What clients see. */
  apiSdl: string;
  schema: GraphQLSchema;
  endpoints: SubgraphEndpoint[];
  possibleTypes: PossibleTypes;
  /** The interfaces that some subgraph returns as an `@interfaceObject`, each with its fields that have a `@requires`. */
  interfaceObjects: ReadonlyMap<string, ReadonlySet<string>>;
  costs: CostDirectives;
  fieldSets: FieldSets;
}

const silent = { debug() {}, info() {}, warn() {}, error() {} };

async function validate(sdl: string): Promise<Pick<Supergraph, 'apiSdl' | 'schema' | 'endpoints'>> {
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
  const apiSdl = sdlOf((await gateway.load()).schema);
  await gateway.stop();
  const schema = buildApiSchema(apiSdl);
  assertValidSchema(schema);
  return { apiSdl, schema, endpoints };
}

function possibleTypesIn(supergraph: Schema): PossibleTypes {
  const types = supergraph.types().filter(isAbstractType);
  return new Map(types.map((type) => [type.name, new Set(possibleRuntimeTypes(type).map(({ name }) => name))]));
}

function interfaceObjectsIn({ supergraph, fieldSets }: Planner): Supergraph['interfaceObjects'] {
  const returned = supergraph
    .subgraphs()
    .values()
    .flatMap(({ schema }) => schema.objectTypes().filter(isInterfaceObjectType))
    .filter((type) => [...type.referencers()].some(({ kind }) => kind === 'FieldDefinition'));
  const requiring = [...fieldSets.requires.keys()].map((place) => place.slice(place.lastIndexOf(' ') + 1).split('.'));
  const fieldsOf = (name: string) => requiring.flatMap(([type, field = '']) => (type === name ? field : []));
  return new Map(returned.map(({ name }) => [name, new Set(fieldsOf(name))]));
}

/** Rejects with the reason in one line. */
export async function loadSupergraph(sdl: string): Promise<{ supergraph: Supergraph; planner: Planner }> {
  try {
    const accepted = withOurFeaturesOptional(sdl);
    const { apiSdl, schema, endpoints } = await validate(accepted);
    const planner = new Planner(accepted);
    const whole = planner.supergraph.schema;
    const supergraph = {
      sdl: accepted,
      apiSdl,
      schema,
      endpoints,
      possibleTypes: possibleTypesIn(whole),
      interfaceObjects: interfaceObjectsIn(planner),
      costs: readCostDirectives(whole),
      fieldSets: planner.fieldSets,
      ...planner.fieldRules,
    };
    return { supergraph, planner };
  } catch (cause) {
    const message = (cause instanceof Error ? cause.message : String(cause)).replace(/\s+/g, ' ');
    const reason = explainUnsupported(message) ?? message.slice(0, 300);
    throw new Error(`The supergraph cannot be loaded: ${reason}`, { cause });
  }
}
