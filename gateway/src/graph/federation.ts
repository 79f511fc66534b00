import { operationFromDocument } from '@apollo/federation-internals';
import { ApolloGateway, type GraphQLDataSource } from '@apollo/gateway';
import type { QueryPlan } from '@apollo/query-planner';
import { StartupError, toError } from '@backline/service';
import { assertValidSchema, type DocumentNode, GraphQLError, type GraphQLSchema } from 'graphql';
import { readWeights, type Weights } from '../operations/cost.ts';

/** One supergraph, as @apollo/gateway understands it. */
export interface Federation {
  sdl: string;
  /** What clients see. */
  schema: GraphQLSchema;
  supergraphSchema: GraphQLSchema;
  weights: Weights;
  plan(document: DocumentNode): QueryPlan;
}

type BuildService = (name: string, routingUrl: string | undefined) => GraphQLDataSource;

const silent = { debug() {}, info() {}, warn() {}, error() {} };

async function load(sdl: string, buildService: BuildService): Promise<Federation> {
  // Otherwise the constructor probes cloud metadata addresses and reports to Apollo.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const gateway = new ApolloGateway({
    supergraphSdl: sdl,
    validateSupergraph: true,
    logger: silent,
    buildService: ({ name, url }) => buildService(name, url),
  });
  const { schema } = await gateway.load();
  assertValidSchema(schema);
  // The only way to the gateway's planner. A second one would double the time to load and the memory held.
  const planner = gateway.__testing().queryPlanner;
  if (!planner) throw new Error('@apollo/gateway built no planner');
  const apiSchema = planner.supergraph.apiSchema();

  return {
    sdl,
    schema,
    supergraphSchema: planner.supergraph.schema.toGraphQLJSSchema(),
    weights: readWeights(sdl),
    plan(document) {
      try {
        return planner.buildQueryPlan(operationFromDocument(apiSchema, document));
      } catch (error) {
        if (!(error instanceof GraphQLError)) throw error;
        throw new GraphQLError(error.message, { extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } });
      }
    },
  };
}

export function loadFederation(sdl: string, buildService: BuildService): Promise<Federation> {
  return load(sdl, buildService).catch((error: unknown) => {
    if (error instanceof StartupError) throw error;
    const reason = toError(error).message.replace(/\s+/g, ' ').slice(0, 300);
    throw new StartupError(`The supergraph cannot be loaded: ${reason}`, { cause: error });
  });
}
