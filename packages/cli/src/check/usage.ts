import {
  type DocumentNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isEnumType,
  isInputObjectType,
  TypeInfo,
  typeFromAST,
  visit,
  visitWithTypeInfo,
} from 'graphql';

/** The coordinates that an operation relies on. A variable may hold any part of its type, so it uses them all. */
export function coordinatesUsedBy(document: DocumentNode, schema: GraphQLSchema): Set<string> {
  const used = new Set<string>();
  const whole = new Set<GraphQLNamedType>();
  function addWhole(type: GraphQLNamedType | undefined): void {
    if (!type || whole.has(type)) return;
    whole.add(type);
    used.add(type.name);
    if (isEnumType(type)) for (const { name } of type.getValues()) used.add(`${type}.${name}`);
    if (!isInputObjectType(type)) return;
    for (const field of Object.values(type.getFields())) {
      used.add(`${type}.${field.name}`);
      addWhole(getNamedType(field.type));
    }
  }

  const info = new TypeInfo(schema);
  const field = (): string => `${info.getParentType()}.${info.getFieldDef()?.name}`;
  const addMember = (type: GraphQLNamedType | undefined, name: string): void =>
    void used.add(`${type}`).add(`${type}.${name}`);
  visit(
    document,
    visitWithTypeInfo(info, {
      Field() {
        used.add(`${info.getParentType()}`).add(field());
        addWhole(getNamedType(info.getType()));
      },
      Argument: ({ name }) => void used.add(`${field()}.${name.value}`),
      ObjectField: ({ name }) => addMember(getNamedType(info.getParentInputType()), name.value),
      EnumValue: ({ value }) => addMember(getNamedType(info.getInputType()), value),
      VariableDefinition: ({ type }) => addWhole(getNamedType(typeFromAST(schema, type))),
    }),
  );
  return used;
}
