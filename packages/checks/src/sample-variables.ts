import {
  type DocumentNode,
  type GraphQLSchema,
  type GraphQLType,
  getOperationAST,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isRequiredInputField,
  Kind,
  typeFromAST,
} from 'graphql';

const SCALARS: Record<string, unknown> = { Int: 1, Float: 1, Boolean: true };

function sampleOf(type: GraphQLType | undefined): unknown {
  if (isNonNullType(type)) return sampleOf(type.ofType);
  if (isListType(type)) return [];
  if (isEnumType(type)) return type.getValues()[0]?.name;
  if (!isInputObjectType(type)) return SCALARS[String(type)] ?? '1';
  const fields = Object.values(type.getFields());
  const needed = type.isOneOf ? fields.slice(0, 1) : fields.filter(isRequiredInputField);
  return Object.fromEntries(needed.map((field) => [field.name, sampleOf(field.type)]));
}

/** The least value of each variable that an operation cannot do without, as the gateway plans nothing until it has them. */
export function sampleVariables(document: DocumentNode, schema: GraphQLSchema): Record<string, unknown> {
  const definitions = getOperationAST(document)?.variableDefinitions ?? [];
  const required = definitions.filter(({ type, defaultValue }) => type.kind === Kind.NON_NULL_TYPE && !defaultValue);
  return Object.fromEntries(
    required.map(({ variable, type }) => [variable.name.value, sampleOf(typeFromAST(schema, type))]),
  );
}
