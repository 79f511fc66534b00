import {
  type ConstDirectiveNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  isObjectType,
  valueFromASTUntyped,
} from 'graphql';

export type Field = GraphQLField<unknown, unknown, Record<string, unknown>>;

/** The object types of a service's SDL, without those that introspection and federation add. */
export function declaredTypes(schema: GraphQLSchema): GraphQLObjectType[] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter(({ name }) => !name.startsWith('_'));
}

/** The arguments of a directive's first use on any of these nodes, whether or not the SDL imports its name. */
export function directiveArguments(
  name: string,
  nodes: readonly ({ readonly directives?: readonly ConstDirectiveNode[] | undefined } | null | undefined)[],
): Record<string, unknown> | undefined {
  const use = nodes
    .flatMap((node) => node?.directives ?? [])
    .find((directive) => [name, `federation__${name}`].includes(directive.name.value));
  if (!use) return undefined;
  return Object.fromEntries(
    use.arguments?.map((each) => [each.name.value, valueFromASTUntyped(each.value) ?? undefined]) ?? [],
  );
}
