import {
  type ConstDirectiveNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  type NameNode,
  parse,
  print,
  type TypeNode,
  visit,
} from 'graphql';

/** What a subgraph's own schema says of an operation, which is given as text. */
export interface Hints {
  /** Whether the answer depends on who asks. Undefined if the schema marks nothing private, and so has not said. */
  isPrivate(operation: string): boolean | undefined;
  /** Whether each event of the subscription replaces the last, so that whoever joins late starts with the latest. */
  isState(operation: string): boolean;
}

interface Definition {
  name: NameNode;
  directives?: readonly ConstDirectiveNode[] | undefined;
}

export const NO_HINTS: Hints = { isPrivate: () => undefined, isState: () => false };

function hasArgument({ directives = [] }: Definition, directive: RegExp, argument: string, text: string): boolean {
  return directives
    .filter(({ name }) => directive.test(name.value))
    .flatMap((each) => each.arguments ?? [])
    .some(({ name, value }) => name.value === argument && print(value) === text);
}

const isMarkedPrivate = (definition: Definition): boolean =>
  hasArgument(definition, /^cacheControl$/, 'scope', 'PRIVATE');

/** Every Federation 2 server has `@tag`, and every router passes over it. */
const isMarkedState = (definition: Definition): boolean =>
  hasArgument(definition, /^(\w+__)?tag$/, 'name', '"backline/state"');

/** Those of its fields and types, in order. */
function namesIn(operation: string): string[] {
  const names: string[] = [];
  const add = ({ name }: { name: NameNode }): void => void names.push(name.value);
  visit(parse(operation, { noLocation: true }), { Field: add, NamedType: add, VariableDefinition: () => false });
  return names;
}

function nameOf(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : nameOf(type.type);
}

/**
 * Reads a subgraph's SDL, since composition leaves `@cacheControl` out of the supergraph. It goes by bare names, so a
 * mark on a type's field also covers its interfaces, and a clash of names only costs some sharing.
 */
export function readHints(sdl: string): Hints {
  const types = parse(sdl).definitions.filter((node) => isTypeDefinitionNode(node) || isTypeExtensionNode(node));
  const fields = types.flatMap((type) => ('fields' in type ? [...(type.fields ?? [])] : []));
  const privateTypes = new Set(types.filter(isMarkedPrivate).map(({ name }) => name.value));
  const privateFields = fields.filter((field) => isMarkedPrivate(field) || privateTypes.has(nameOf(field.type)));
  const privateNames = new Set([...privateTypes, ...privateFields.map(({ name }) => name.value)]);
  const states = new Set(fields.filter(isMarkedState).map(({ name }) => name.value));
  return {
    isPrivate: (operation) =>
      privateNames.size > 0 ? namesIn(operation).some((name) => privateNames.has(name)) : undefined,
    isState: (operation) => states.has(namesIn(operation)[0] ?? ''),
  };
}
