import { Supergraph } from '@apollo/federation-internals';
import { StartupError, toError } from '@backline/service';
import type { GraphQLSchema } from 'graphql';

/** Accepts what any router could serve. Whether our gateway can is for `check` to say. */
export function parseSupergraph(sdl: string, origin = 'The composed schema'): Supergraph {
  try {
    return Supergraph.build(sdl, { supportedFeatures: null });
  } catch (cause) {
    throw new StartupError(`${origin} is not a supergraph: ${toError(cause).message.split('\n')[0]}`, { cause });
  }
}

/** What clients see: the supergraph without federation's directives and whatever is `@inaccessible`. */
export function clientSchemaOf(supergraph: string, origin?: string): GraphQLSchema {
  return parseSupergraph(supergraph, origin).apiSchema().toGraphQLJSSchema();
}
