import { readFileSync } from 'node:fs';
import {
  buildSchema,
  type FieldNode,
  type GraphQLSchema,
  Kind,
  parse,
  print,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import type { Testbed } from './testbed.ts';

export const VARIABLE_SETS = 2000;

/** Catalog, content, events and weather, in a plan three fetches deep. */
export const FOUR_SUBGRAPHS = `query ArtistPage($name: String!) {
  artists(name: $name, limit: 1) {
    id name genre
    songs(limit: 5) { id name album lyrics tabs }
    events(limit: 5) { date venue { name city } weather { condition temperature(unit: C) { high low } } }
  }
}`;

/** The same with community's count for each song, as every real page has. */
export const PAGE = FOUR_SUBGRAPHS.replace('lyrics tabs', 'lyrics tabs likes');
export const SIGNED_IN_PAGE = PAGE.replace('likes', 'likes isLiked');

export const SET_LIKE = 'mutation ($id: ID!, $like: Toggle!) { setLike(songId: $id, like: $like) { id } }';

export function schemaOf({ environment }: Testbed): GraphQLSchema {
  return buildSchema(readFileSync(environment.SUPERGRAPH ?? '', 'utf8'), { assumeValidSDL: true });
}

/** Undefined for a query that selects no song. */
export function withIsLiked(query: string, schema: GraphQLSchema): string | undefined {
  const types = new TypeInfo(schema);
  const isLiked: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: 'isLiked' } };
  const visitor = visitWithTypeInfo(types, {
    SelectionSet: {
      leave: (set) =>
        types.getParentType()?.name === 'Song' ? { ...set, selections: [...set.selections, isLiked] } : undefined,
    },
  });
  const text = print(visit(parse(query), visitor));
  return text.includes('isLiked') ? text : undefined;
}
