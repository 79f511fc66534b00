import { type GraphQLField, type GraphQLObjectType, type GraphQLSchema, isObjectType } from 'graphql';

export type Field = GraphQLField<unknown, unknown, Record<string, unknown>>;

/** The object types of a service's SDL, without those that introspection and federation add. */
export function declaredTypes(schema: GraphQLSchema): GraphQLObjectType[] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter(({ name }) => !name.startsWith('_'));
}
