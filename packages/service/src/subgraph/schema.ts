import { fileURLToPath } from 'node:url';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { type GraphQLSchema, isObjectType, Kind, parse } from 'graphql';
import { readTextFile } from '../text-file.ts';
import { guardArguments } from './arguments.ts';
import type { ServiceDefinition } from './definition.ts';
import { fromParent } from './from-parent.ts';
import { scalars } from './scalars.ts';

type ResolverMap = Record<string, never>;

const sharedResolvers = {
  ...scalars,
  PageInfo: fromParent('hasNextPage', 'hasPreviousPage', 'startCursor', 'endCursor'),
};

export function buildServiceSchema(service: Pick<ServiceDefinition, 'schema' | 'resolvers'>): GraphQLSchema {
  const typeDefs = parse(readTextFile(fileURLToPath(service.schema)));
  const declared = new Set(
    typeDefs.definitions.flatMap((node) =>
      node.kind === Kind.SCALAR_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_DEFINITION ? [node.name.value] : [],
    ),
  );
  const shared = Object.fromEntries(Object.entries(sharedResolvers).filter(([name]) => declared.has(name)));
  const schema = buildSubgraphSchema([{ typeDefs, resolvers: { ...shared, ...service.resolvers } as ResolverMap }]);
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) guardArguments(type, field);
  }
  return schema;
}
