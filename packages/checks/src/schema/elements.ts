import {
  type ConstDirectiveNode,
  type DocumentNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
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

export function directivesNamed(node: ElementNode, name: string): ConstDirectiveNode[] {
  return (node.directives ?? []).filter((directive) => directive.name.value === name);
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

/** `@link` may give federation's directives a prefix or other names, under which no rule would see them. */
function withStandardNames(document: DocumentNode): DocumentNode {
  const link = document.definitions
    .flatMap(
      (node) =>
        ((node.kind === Kind.SCHEMA_EXTENSION || node.kind === Kind.SCHEMA_DEFINITION) && node.directives) || [],
    )
    .find((directive) => String(argumentOf(directive, 'url')).includes('specs.apollo.dev/federation/'));
  const prefix = `${(link && argumentOf(link, 'as')) ?? 'federation'}__`;
  const imports = [link && argumentOf(link, 'import')].flat() as ({ name?: string; as?: string } | undefined)[];
  return visit(document, {
    Directive(node) {
      const { value } = node.name;
      const imported = imports.find((one) => one?.as === `@${value}`)?.name?.slice(1);
      const standard = value.startsWith(prefix) ? value.slice(prefix.length) : imported;
      return standard && { ...node, name: { ...node.name, value: standard } };
    },
  });
}

export function elementsOf(document: DocumentNode): Element[] {
  return withStandardNames(document)
    .definitions.filter((node) => isTypeDefinitionNode(node) || isTypeExtensionNode(node))
    .flatMap((node) => withDescendants(node));
}
