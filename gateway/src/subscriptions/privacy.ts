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

/** Whether the answer to an operation, given as text, can depend on who asks. */
export type PrivacyTest = (operation: string) => boolean;

interface Definition {
  name: NameNode;
  directives?: readonly ConstDirectiveNode[] | undefined;
}

export const ALWAYS_PRIVATE: PrivacyTest = () => true;

function isMarkedPrivate({ directives = [] }: Definition): boolean {
  return directives
    .filter(({ name }) => name.value === 'cacheControl')
    .flatMap((directive) => directive.arguments ?? [])
    .some(({ name, value }) => name.value === 'scope' && print(value) === 'PRIVATE');
}

function nameOf(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : nameOf(type.type);
}

/**
 * Reads a subgraph's `@cacheControl(scope: PRIVATE)` hints, which composition leaves out of the supergraph. It goes by
 * bare names, so a mark on a type's field also covers its interfaces, and a clash of names only costs some sharing.
 */
export function readPrivacy(sdl: string): PrivacyTest {
  const types = parse(sdl).definitions.filter((node) => isTypeDefinitionNode(node) || isTypeExtensionNode(node));
  const privateTypes = new Set(types.filter(isMarkedPrivate).map(({ name }) => name.value));
  const privateFields = types
    .flatMap((type) => ('fields' in type ? [...(type.fields ?? [])] : []))
    .filter((field) => isMarkedPrivate(field) || privateTypes.has(nameOf(field.type)));
  const names = new Set([...privateTypes, ...privateFields.map(({ name }) => name.value)]);
  // A subgraph that is told the viewer and marks nothing has not said what is safe to share.
  if (names.size === 0) return ALWAYS_PRIVATE;

  return (operation) => {
    let isPrivate = false;
    const check = ({ name }: { name: NameNode }): void => {
      isPrivate ||= names.has(name.value);
    };
    visit(parse(operation, { noLocation: true }), { Field: check, NamedType: check });
    return isPrivate;
  };
}
