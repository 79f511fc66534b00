import { type GraphQLSchema, parse, printSchema } from 'graphql';
import type { Problem } from './report/problem.ts';
import { elementsOf } from './schema/elements.ts';
import { locatorFor } from './schema/locate.ts';
import type { Subgraph } from './schema/subgraph.ts';

/** Looks at the composed schema, so a type that several subgraphs share needs its description in only one. */
export function findUndescribed(clientSchema: GraphQLSchema, subgraphs: readonly Subgraph[]): Problem[] {
  const locate = locatorFor(subgraphs);
  return elementsOf(parse(printSchema(clientSchema)))
    .filter(({ node }) => !('description' in node && node.description?.value.trim()))
    .map(({ coordinate }) => ({
      code: 'DESCRIPTION_MISSING',
      message: `${coordinate} has no description. Write one in quotes above it.`,
      places: locate(coordinate),
    }));
}
