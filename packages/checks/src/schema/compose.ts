import { composeServices } from '@apollo/composition';
import { toError } from '@backline/service';
import { type ASTNode, GraphQLError } from 'graphql';
import { type Place, type Problem, placeOf, syntaxProblem } from '../report/problem.ts';
import { declarationsIn } from './locate.ts';
import { parseSubgraph, type Subgraph } from './subgraph.ts';

export type Composition =
  { supergraph: string; problems?: undefined; hints: Problem[] } | { supergraph?: undefined; problems: Problem[] };

/** Only `@cacheControl` uses it, and composition drops that directive, so the enum is always reported as unused. */
export const CACHE_HINT_ENUM = 'CacheControlScope';

function placesOf(message: string, nodes: readonly ASTNode[] = [], subgraphs: readonly Subgraph[]): Place[] {
  const places = nodes.flatMap((node) => {
    const owner = subgraphs.find(({ file }) => file === node.loc?.source.name);
    return (owner && placeOf(node, owner.name)) ?? [];
  });
  if (places.length > 0) return [...new Map(places.map((place) => [`${place.file}:${place.line}`, place])).values()];
  const named = subgraphs.filter(({ name }) => message.startsWith(`[${name}]`) || message.includes(`"${name}"`));
  // Some errors, such as a field that cannot be reached, say where they lie only in words.
  return named.flatMap((subgraph): Place[] => {
    const mentioned = declarationsIn([subgraph]).filter(({ coordinate }) => message.includes(`"${coordinate}"`));
    return mentioned.length > 0
      ? mentioned.map(({ place }) => place)
      : [{ subgraph: subgraph.name, file: subgraph.file }];
  });
}

/** Some faults in a schema make the library throw. */
function compose(services: Parameters<typeof composeServices>[0]): ReturnType<typeof composeServices> {
  try {
    return composeServices(services);
  } catch (error) {
    return {
      errors: [
        error instanceof GraphQLError ? error : new GraphQLError(`Composition failed: ${toError(error).message}`),
      ],
    };
  }
}

export function composeSubgraphs(subgraphs: readonly Subgraph[]): Composition {
  if (subgraphs.length === 0) {
    return { problems: [{ code: 'NO_SUBGRAPHS', message: 'A graph needs at least one subgraph.', places: [] }] };
  }
  const problems: Problem[] = [];
  const services = subgraphs.flatMap((subgraph) => {
    try {
      return { name: subgraph.name, url: subgraph.url, typeDefs: parseSubgraph(subgraph) };
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      problems.push(syntaxProblem(error, subgraph.name));
      return [];
    }
  });
  if (problems.length > 0) return { problems };

  const toProblem = (code: unknown, message: string, nodes: readonly ASTNode[] | undefined): Problem => ({
    code: String(code ?? 'INVALID_GRAPHQL'),
    message,
    places: placesOf(message, nodes, subgraphs),
  });
  const result = compose(services);
  if (result.errors) {
    return {
      problems: result.errors.map(({ extensions, message, nodes }) => toProblem(extensions.code, message, nodes)),
    };
  }
  return {
    supergraph: `${result.supergraphSdl}\n`,
    hints: result.hints
      .filter(({ message }) => !message.includes(CACHE_HINT_ENUM))
      .map(({ definition, message, nodes }) => toProblem(definition.code, message, nodes)),
  };
}
