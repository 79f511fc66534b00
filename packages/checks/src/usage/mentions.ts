import {
  type ArgumentNode,
  type DirectiveNode,
  type DocumentNode,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  isEnumType,
  isInputObjectType,
  Kind,
  type SelectionSetNode,
  typeFromAST,
  type ValueNode,
} from 'graphql';

/** Stands for every member: `Speed.*` is each value of that enum, and `Query.records.*` each argument of that field. */
export const ALL = '*';

export function fieldOf(type: GraphQLNamedType | undefined, name: string): GraphQLField<unknown, unknown> | undefined {
  return type && 'getInterfaces' in type ? type.getFields()[name] : undefined;
}

/**
 * The coordinates that a document names. What the schema lacks is passed over. It walks the tree itself, which is
 * several times as fast as `visit` with a `TypeInfo`, and a check reads every operation in use.
 */
export function mentionsIn(document: DocumentNode, schema: GraphQLSchema): Set<string> {
  const mentions = new Set<string>();

  function addValue(value: ValueNode, type: GraphQLType | undefined): void {
    const named = getNamedType(type);
    if (!named) return;
    mentions.add(named.name);
    // A signature has `[]` and `{}` in place of lists and objects, which may have held anything.
    const parts = value.kind === Kind.LIST ? value.values : value.kind === Kind.OBJECT ? value.fields : undefined;
    if (parts?.length === 0) mentions.add(`${named}.${ALL}`);
    if (value.kind === Kind.ENUM && isEnumType(named)) mentions.add(`${named}.${value.value}`);
    if (value.kind === Kind.LIST) for (const item of value.values) addValue(item, named);
    if (value.kind !== Kind.OBJECT || !isInputObjectType(named)) return;
    for (const field of value.fields) {
      mentions.add(`${named}.${field.name.value}`);
      addValue(field.value, named.getFields()[field.name.value]?.type);
    }
  }

  function addArguments(
    owner: string,
    declared: readonly GraphQLArgument[],
    given: readonly ArgumentNode[] = [],
  ): void {
    for (const { name, value } of given) {
      mentions.add(`${owner}.${name.value}`);
      addValue(value, declared.find((argument) => argument.name === name.value)?.type);
    }
  }

  function addDirectives({ directives = [] }: { directives?: readonly DirectiveNode[] | undefined }): void {
    for (const { name, arguments: given } of directives) {
      mentions.add(`@${name.value}`);
      addArguments(`@${name.value}`, schema.getDirective(name.value)?.args ?? [], given);
    }
  }

  function addSelections({ selections }: SelectionSetNode, parent: GraphQLNamedType | null | undefined): void {
    if (!parent) return;
    mentions.add(parent.name);
    for (const node of selections) {
      addDirectives(node);
      if (node.kind === Kind.INLINE_FRAGMENT) {
        addSelections(node.selectionSet, node.typeCondition ? schema.getType(node.typeCondition.name.value) : parent);
      }
      if (node.kind !== Kind.FIELD) continue;
      const field = fieldOf(parent, node.name.value);
      if (!field) continue;
      const coordinate = `${parent.name}.${field.name}`;
      mentions.add(coordinate);
      addArguments(coordinate, field.args, node.arguments);
      if (node.selectionSet) addSelections(node.selectionSet, getNamedType(field.type));
    }
  }

  for (const node of document.definitions) {
    if (node.kind === Kind.FRAGMENT_DEFINITION) {
      addDirectives(node);
      addSelections(node.selectionSet, schema.getType(node.typeCondition.name.value));
    }
    if (node.kind !== Kind.OPERATION_DEFINITION) continue;
    addDirectives(node);
    addSelections(node.selectionSet, schema.getRootType(node.operation));
    for (const variable of node.variableDefinitions ?? []) {
      addDirectives(variable);
      mentions.add(`${getNamedType(typeFromAST(schema, variable.type))}.${ALL}`);
    }
  }
  return mentions;
}
