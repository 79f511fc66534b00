import { operationFromDocument, Supergraph } from '@apollo/federation-internals';
import { ApolloGateway } from '@apollo/gateway';
import { QueryPlanner } from '@apollo/query-planner';
import { toError } from '@backline/service';
import { type DocumentNode, GraphQLError, type GraphQLSchema, validate } from 'graphql';
import { argumentOf, directivesNamed } from '../graph/elements.ts';
import { declarationsIn } from '../graph/locate.ts';
import type { Problem } from '../graph/problem.ts';
import type { Subgraph } from '../graph/subgraphs.ts';

/** Says why the gateway could not run an operation, if it could not. */
export type Rehearse = (operation: DocumentNode) => readonly GraphQLError[];

const CODE = 'GATEWAY_REFUSED';
const UNSUPPORTED_FEATURE = /feature \S+\/(\w+)\/v[\d.]+ is for/g;
const SILENT = { debug() {}, info() {}, warn() {}, error() {} };

async function schemaServedFrom(supergraphSdl: string): Promise<GraphQLSchema> {
  // Without this the constructor probes cloud metadata addresses and reports to Apollo.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const gateway = new ApolloGateway({ supergraphSdl, validateSupergraph: true, logger: SILENT });
  const { schema } = await gateway.load();
  await gateway.stop();
  return schema;
}

/** Loads a supergraph in a real gateway, and rejects if that refuses it. No subgraph is called. */
export async function loadInGateway(supergraphSdl: string): Promise<Rehearse> {
  const schema = await schemaServedFrom(supergraphSdl);
  const supergraph = Supergraph.build(supergraphSdl);
  const planner = new QueryPlanner(supergraph);
  return (operation) => {
    const errors = validate(schema, operation);
    if (errors.length > 0) return errors;
    try {
      planner.buildQueryPlan(operationFromDocument(supergraph.apiSchema(), operation));
      return [];
    } catch (error) {
      return [new GraphQLError(`It cannot be planned: ${toError(error).message}`)];
    }
  };
}

/** Traces the gateway's refusal back to the directives that caused it. */
export function explainRefusal(error: unknown, subgraphs: readonly Subgraph[]): Problem[] {
  const { message } = toError(error);
  const directives = [...message.matchAll(UNSUPPORTED_FEATURE)].flatMap(([, name]) => name ?? []);
  if (directives.length === 0) return [{ code: CODE, message, places: [] }];
  const declarations = declarationsIn(subgraphs);
  return directives.map((name) => ({
    code: CODE,
    message: `The subgraphs compose, but the gateway does not support @${name} and would not load them.`,
    places: declarations.filter(({ node }) => directivesNamed(node, name).length > 0).map(({ place }) => place),
  }));
}

/** The gateway loads these, and then fetches the required field wrongly. */
export function findArgumentsInRequires(subgraphs: readonly Subgraph[]): Problem[] {
  return declarationsIn(subgraphs)
    .filter(({ node }) => directivesNamed(node, 'requires').some((one) => `${argumentOf(one, 'fields')}`.includes('(')))
    .map(({ coordinate, place }) => ({
      code: 'REQUIRES_WITH_ARGUMENTS',
      message: `${coordinate} passes arguments inside @requires, which the gateway mishandles. Require a field that needs none.`,
      places: [place],
    }));
}
