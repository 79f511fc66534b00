import { type DocumentNode, type GraphQLSchema, Kind, TypeInfo, visit, visitWithTypeInfo } from 'graphql';

export interface Usage {
  /** As "Type.field". */
  deprecatedFields: string[];
  /** The variables of `@skip`, `@include` and `@defer`. No other can change the plan or the response's shape. */
  conditions: string[];
  hasDefer: boolean;
}

export function usageOf(schema: GraphQLSchema, document: DocumentNode): Usage {
  const types = new TypeInfo(schema);
  const deprecated = new Set<string>();
  const conditions = new Set<string>();
  let hasDefer = false;
  visit(
    document,
    visitWithTypeInfo(types, {
      Field({ name }) {
        if (types.getFieldDef()?.deprecationReason != null) deprecated.add(`${types.getParentType()}.${name.value}`);
      },
      Directive({ name, arguments: given = [] }) {
        hasDefer ||= name.value === 'defer';
        if (!['skip', 'include', 'defer'].includes(name.value)) return;
        for (const { value } of given) if (value.kind === Kind.VARIABLE) conditions.add(value.name.value);
      },
    }),
  );
  return { deprecatedFields: [...deprecated], conditions: [...conditions], hasDefer };
}
