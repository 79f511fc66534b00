import { LIST_SIZE_ARGUMENTS } from '@backline/service';
import { type DocumentNode, type GraphQLSchema, Kind, TypeInfo, visit, visitWithTypeInfo } from 'graphql';

export interface Usage {
  /** As "Type.field". */
  deprecatedFields: string[];
  /** The variables that size a list or switch a field on and off. No other can change the cost or the reply's shape. */
  shapingVariables: string[];
}

export function usageOf(schema: GraphQLSchema, document: DocumentNode): Usage {
  const types = new TypeInfo(schema);
  const deprecated = new Set<string>();
  const shaping = new Set<string>();
  visit(
    document,
    visitWithTypeInfo(types, {
      Field({ name }) {
        if (types.getFieldDef()?.deprecationReason != null) deprecated.add(`${types.getParentType()}.${name.value}`);
      },
      Argument({ name, value }) {
        const isShaping = types.getDirective() ? name.value === 'if' : LIST_SIZE_ARGUMENTS.includes(name.value);
        if (isShaping && value.kind === Kind.VARIABLE) shaping.add(value.name.value);
      },
    }),
  );
  return { deprecatedFields: [...deprecated], shapingVariables: [...shaping] };
}
