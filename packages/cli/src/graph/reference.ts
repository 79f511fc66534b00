import { cell, table } from '@backline/checks/report';
import {
  astFromValue,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isIntrospectionType,
  isObjectType,
  isScalarType,
  isSpecifiedScalarType,
  isUnionType,
  print,
} from 'graphql';

export const REFERENCE_FILE = 'docs/schema.md';

/** The subgraphs that answer a field, by its coordinate. */
type Owners = (coordinate: string) => string[];

const INTRODUCTION = `# Schema reference

<!-- Generated from the subgraphs' schemas by \`npm run compose\`. Do not edit. -->

Everything that a client can ask for. A type that ends in \`!\` is never null, and an argument of such a type is required
unless it has a default. \`backline schema\` prints the same as SDL or introspection JSON.`;

function link(type: GraphQLType): string {
  const named = getNamedType(type);
  return isSpecifiedScalarType(named) ? `\`${type}\`` : `[\`${type}\`](#${named.name.toLowerCase()})`;
}

function describe({
  description,
  deprecationReason,
}: Pick<GraphQLArgument, 'description' | 'deprecationReason'>): string {
  return cell([description, deprecationReason && `**Deprecated.** ${deprecationReason}`].filter(Boolean).join(' '));
}

function typeAndDefault({ type, defaultValue }: GraphQLArgument | GraphQLInputField): string {
  const value = defaultValue === undefined ? undefined : astFromValue(defaultValue, type);
  return link(type) + (value ? cell(` = \`${print(value)}\``) : '');
}

function fieldRow(field: GraphQLField<unknown, unknown>, owners: string[]): string[] {
  const inputs = field.args.map((input) => `• \`${input.name}\`: ${typeAndDefault(input)}. ${describe(input)}`);
  return [`\`${field.name}\``, link(field.type), [describe(field), ...inputs].join('<br>'), owners.join(', ')];
}

function membersOf(type: GraphQLNamedType, owners: Owners): string | undefined {
  if (isEnumType(type)) {
    const rows = type.getValues().map((value) => [`\`${value.name}\``, describe(value)]);
    return table(['Value', 'Meaning'], rows);
  }
  if (isInputObjectType(type)) {
    const rows = Object.values(type.getFields()).map((one) => [`\`${one.name}\``, typeAndDefault(one), describe(one)]);
    return table(['Field', 'Type', 'Meaning'], rows);
  }
  if (!isObjectType(type) && !isInterfaceType(type)) return undefined;
  const rows = Object.values(type.getFields()).map((field) => fieldRow(field, owners(`${type.name}.${field.name}`)));
  return table(['Field', 'Type', 'Meaning and arguments', 'Service'], rows);
}

function section(type: GraphQLNamedType, schema: GraphQLSchema, owners: Owners): string {
  const interfaces = 'getInterfaces' in type ? type.getInterfaces() : [];
  const parts = [
    `### ${type.name}`,
    type.description,
    interfaces.length > 0 && `Implements ${interfaces.map(link).join(', ')}.`,
    isAbstractType(type) && `One of ${schema.getPossibleTypes(type).map(link).join(', ')}.`,
    membersOf(type, owners),
  ];
  return parts.filter(Boolean).join('\n\n');
}

/** The client-facing schema as one Markdown page. */
export function renderReference(schema: GraphQLSchema, owners: Owners): string {
  const roots: GraphQLNamedType[] = [
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType(),
  ].filter(isObjectType);
  const others = Object.values(schema.getTypeMap())
    .filter((type) => !roots.includes(type) && !isIntrospectionType(type) && !isSpecifiedScalarType(type))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const groups = Object.entries<GraphQLNamedType[]>({
    Operations: roots,
    Objects: others.filter(isObjectType),
    'Interfaces and unions': others.filter((type) => isInterfaceType(type) || isUnionType(type)),
    Inputs: others.filter(isInputObjectType),
    Enums: others.filter(isEnumType),
    Scalars: others.filter(isScalarType),
  }).filter(([, types]) => types.length > 0);
  const contents = groups.map(([title, types]) => `- **${title}:** ${types.map(link).join(', ')}`).join('\n');
  const body = groups.flatMap(([title, types]) => [
    `## ${title}`,
    ...types.map((type) => section(type, schema, owners)),
  ]);
  return `${[INTRODUCTION, contents, ...body].join('\n\n')}\n`;
}
