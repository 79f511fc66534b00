import {
  type ConstDirectiveNode,
  type DocumentNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  type NameNode,
  type TypeDefinitionNode,
  type TypeExtensionNode,
  valueFromASTUntyped,
  visit,
} from 'graphql';

type ElementNode =
  TypeDefinitionNode | TypeExtensionNode | FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode;

/** A type, field, argument or enum value, as some SDL declares it. */
export interface Element {
  /** `Type`, `Type.field` or `Type.field.argument`. */
  coordinate: string;
  node: ElementNode;
  /** Whether this SDL only borrows it from another subgraph. */
  isExternal: boolean;
}

/** `@link` may put any prefix before a directive's name. */
export function directivesNamed(node: ElementNode, name: string): ConstDirectiveNode[] {
  return (node.directives ?? []).filter(({ name: { value } }) => value === name || value.endsWith(`__${name}`));
}

export function argumentOf(directive: ConstDirectiveNode, name: string): unknown {
  const argument = directive.arguments?.find((candidate) => candidate.name.value === name);
  return argument && valueFromASTUntyped(argument.value);
}

function childrenOf(node: ElementNode): readonly ElementNode[] {
  if ('fields' in node) return node.fields ?? [];
  if ('values' in node) return node.values ?? [];
  return ('arguments' in node && node.arguments) || [];
}

function withDescendants(node: ElementNode, parent?: Element): Element[] {
  const element = {
    coordinate: parent ? `${parent.coordinate}.${node.name.value}` : node.name.value,
    node,
    isExternal: parent?.isExternal || directivesNamed(node, 'external').length > 0,
  };
  return [element, ...childrenOf(node).flatMap((child) => withDescendants(child, element))];
}

const ROOT_NAMES = { query: 'Query', mutation: 'Mutation', subscription: 'Subscription' };

/**
 * A subgraph may have its own names for the root types, and import a directive under another name. The rules must see
 * through both. A directive also keeps its own name, so that no import can hide it.
 */
function withStandardNames(document: DocumentNode): DocumentNode {
  const schemas = document.definitions.filter(
    (node) => node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION,
  );
  const roots = schemas.flatMap(({ operationTypes = [] }) => operationTypes);
  const imports = schemas
    .flatMap(({ directives = [] }) => directives)
    .flatMap((link) => argumentOf(link, 'import')) as ({ name?: unknown; as?: unknown } | undefined)[];
  const renamed = <Node extends { name: NameNode }>(node: Node, value: string): Node => ({
    ...node,
    name: { ...node.name, value },
  });
  const withMeanings = (directive: ConstDirectiveNode): ConstDirectiveNode[] => [
    directive,
    ...imports
      .filter((one) => one?.as === `@${directive.name.value}`)
      .map((one) => renamed(directive, String(one?.name).slice(1))),
  ];
  return visit(document, {
    leave(node) {
      if (!('directives' in node && 'name' in node && node.name)) return undefined;
      const named = {
        ...node,
        name: node.name,
        directives: (node.directives as ConstDirectiveNode[] | undefined)?.flatMap(withMeanings),
      };
      const isType = isTypeDefinitionNode(node) || isTypeExtensionNode(node);
      const root = isType && roots.find(({ type }) => type.name.value === named.name.value);
      return root ? renamed(named, ROOT_NAMES[root.operation]) : named;
    },
  });
}

export function elementsOf(document: DocumentNode): Element[] {
  return withStandardNames(document)
    .definitions.filter((node) => isTypeDefinitionNode(node) || isTypeExtensionNode(node))
    .flatMap((node) => withDescendants(node));
}
