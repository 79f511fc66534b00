import {
  type ConstDirectiveNode,
  type DocumentNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  type TypeDefinitionNode,
  type TypeExtensionNode,
  valueFromASTUntyped,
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
  return (node.directives ?? []).filter((directive) => directive.name.value.replace(/^federation__/, '') === name);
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

export function elementsOf(document: DocumentNode): Element[] {
  return document.definitions
    .filter((node) => isTypeDefinitionNode(node) || isTypeExtensionNode(node))
    .flatMap((node) => withDescendants(node));
}
