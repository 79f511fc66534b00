import { type Environment, toError } from '@backline/service';
import { type DocumentNode, GraphQLError, type GraphQLSchema, print, validate } from 'graphql';
import type { Place, Problem } from './report/problem.ts';
import { sampleVariables } from './sample-variables.ts';
import { directivesNamed } from './schema/elements.ts';
import { declarationsIn, locatorFor } from './schema/locate.ts';
import type { Subgraph } from './schema/subgraph.ts';

export interface TrialGateway {
  /** What introspection gives. */
  schema: GraphQLSchema;
  /** Why the gateway could not run an operation, if it could not. */
  errorsOf(operation: DocumentNode): readonly GraphQLError[];
  /** The same as far as its cost goes, which is quick enough to ask of thousands. */
  costErrorsOf(operation: DocumentNode): readonly GraphQLError[];
  /** The arguments whose default would fail every operation that leaves them out. */
  refusedDefaults(subgraphs: readonly Subgraph[]): Problem[];
}

const CODE = 'GATEWAY_REFUSED';
const UNSUPPORTED_FEATURE = /feature \S+\/(\w+)\/v[\d.]+ is for/g;

/** Loads a supergraph in the gateway's own code, under the limits that `environment` sets. No subgraph is called. */
export async function loadInGateway(supergraph: string, environment: Environment | undefined): Promise<TrialGateway> {
  // It is slow to load, and composing does without it.
  const { inspectSupergraph } = await import('@backline/gateway');
  const { schema, check, price, refusedDefaults } = await inspectSupergraph(supergraph, environment);
  return {
    schema,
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
      const verdict = check(print(operation), sampleVariables(operation, schema));
      return verdict.errors.map(({ message }) => new GraphQLError(message));
    },
    costErrorsOf(operation) {
      try {
        return price(operation, sampleVariables(operation, schema));
      } catch (error) {
        // It takes the operation to be valid, and one that was sent last week may not be.
        return [new GraphQLError(toError(error).message)];
      }
    },
  };
}

/** Traces the gateway's refusal back to the directives that caused it. */
export function explainRefusal(error: unknown, subgraphs: readonly Subgraph[]): Problem[] {
  const { message, cause = error } = toError(error);
  const directives = [...toError(cause).message.matchAll(UNSUPPORTED_FEATURE)].flatMap(([, name]) => name ?? []);
  const placesOf = (name: string): Place[] =>
    declarationsIn(subgraphs)
      .filter(({ node }) => directivesNamed(node, name).length > 0)
      .map(({ place }) => place);
  if (directives.length === 0) return [{ code: CODE, message, places: placesOf(/@(\w+)/.exec(message)?.[1] ?? '') }];
  return directives.map((name) => ({
    code: CODE,
    message: `The subgraphs compose, but the gateway does not support @${name} and would not load them.`,
    places: placesOf(name),
  }));
}
