import { type DocumentNode, parse, Source } from 'graphql';

/** One subgraph's schema, ready to compose. */
export interface Subgraph {
  name: string;
  url: string;
  sdl: string;
  /** Where the SDL came from, for messages. */
  file: string;
}

/** A supergraph, and the schemas that it was composed from. */
export interface Graph {
  supergraph: string;
  subgraphs: readonly Subgraph[];
}

export function parseSubgraph({ sdl, file }: Pick<Subgraph, 'sdl' | 'file'>): DocumentNode {
  return parse(new Source(sdl, file));
}
