import {
  type DocumentNode,
  executeSync,
  type FieldNode,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  visit,
} from 'graphql';
import type { Variables } from '../core/operation.ts';

/** The value of each `__schema` and `__type` in an operation, by the field's offset in the text. */
export type Introspection = Readonly<Record<number, unknown>>;

export function isIntrospection({ name }: FieldNode): boolean {
  return name.value === '__schema' || name.value === '__type';
}

/** Introspection's arguments are strings and booleans, so no other variable need go to the thread. */
export function plainValuesIn(values: Variables): Variables {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => /^(string|boolean)$/.test(typeof value)));
}

/** `document` has one operation, and `values` are coerced. */
export function introspect(schema: GraphQLSchema, document: DocumentNode, values: Variables): Introspection {
  const fields: FieldNode[] = [];
  visit(document, { Field: (node) => void (isIntrospection(node) && fields.push(node)) });
  const asQuery = (operation: OperationDefinitionNode): OperationDefinitionNode => ({
    ...operation,
    operation: OperationTypeNode.QUERY,
    variableDefinitions: operation.variableDefinitions?.filter(({ variable }) =>
      Object.hasOwn(values, variable.name.value),
    ),
    selectionSet: {
      kind: Kind.SELECTION_SET,
      selections: fields.map((node) => ({ ...node, alias: { kind: Kind.NAME, value: String(node.loc?.start) } })),
    },
  });
  const definitions = document.definitions.map((node) =>
    node.kind === Kind.OPERATION_DEFINITION ? asQuery(node) : node,
  );
  return executeSync({ schema, document: { ...document, definitions }, variableValues: values }).data ?? {};
}
