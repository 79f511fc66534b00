import { inspectSupergraph } from '@backline/gateway';
import { type Environment, toError } from '@backline/service';
import { type DocumentNode, GraphQLError, print, validate } from 'graphql';
import { directivesNamed } from '../graph/elements.ts';
import { declarationsIn, locatorFor } from '../graph/locate.ts';
import type { Problem } from '../graph/problem.ts';
import type { Subgraph } from '../graph/subgraphs.ts';
import { sampleVariables } from './sample-variables.ts';

export interface LoadedSupergraph {
  /** Why the gateway could not run an operation, if it could not. */
  errorsOf(operation: DocumentNode): readonly GraphQLError[];
  /** The arguments whose default would fail every operation that leaves them out. */
  refusedDefaults(subgraphs: readonly Subgraph[]): Problem[];
}

const CODE = 'GATEWAY_REFUSED';
const UNSUPPORTED_FEATURE = /feature \S+\/(\w+)\/v[\d.]+ is for/g;

/** Loads a supergraph in the gateway's own code, under the limits that `environment` sets. No subgraph is called. */
export async function loadInGateway(
  supergraph: string,
  environment: Environment | undefined,
): Promise<LoadedSupergraph> {
  const { schema, check, refusedDefaults } = await inspectSupergraph(supergraph, environment);
  return {
    refusedDefaults: (subgraphs) =>
      refusedDefaults().map(({ coordinate, message }) => ({
        code: 'DEFAULT_REFUSED',
        message,
        places: locatorFor(subgraphs)(coordinate.replace(/\((\w+):\)/, '.$1')),
      })),
    errorsOf(operation) {
      // Validated here first, while its nodes still know their files and lines.
      const errors = validate(schema, operation);
      if (errors.length > 0) return errors;
      return check(print(operation), sampleVariables(operation, schema)).errors.map(
        ({ message }) => new GraphQLError(message),
      );
    },
  };
}

/** Traces the gateway's refusal back to the directives that caused it. */
export function explainRefusal(error: unknown, subgraphs: readonly Subgraph[]): Problem[] {
  const { message, cause = error } = toError(error);
  const directives = [...toError(cause).message.matchAll(UNSUPPORTED_FEATURE)].flatMap(([, name]) => name ?? []);
  if (directives.length === 0) return [{ code: CODE, message, places: [] }];
  const declarations = declarationsIn(subgraphs);
  return directives.map((name) => ({
    code: CODE,
    message: `The subgraphs compose, but the gateway does not support @${name} and would not load them.`,
    places: declarations.filter(({ node }) => directivesNamed(node, name).length > 0).map(({ place }) => place),
  }));
}
