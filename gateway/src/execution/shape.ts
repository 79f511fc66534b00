import {
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  GraphQLString,
  isCompositeType,
  isEnumType,
  isListType,
  isNonNullType,
  type SelectionSetNode,
} from 'graphql';
import { collectFields } from 'graphql/execution/collectFields.js';
import type { Fragments } from '../operations/limits.ts';

interface Scope {
  schema: GraphQLSchema;
  fragments: Fragments;
  variables: Record<string, unknown>;
}

export type ValueShape = { isNullable: boolean } & (
  | { kind: 'leaf'; accepts(value: unknown): boolean }
  | { kind: 'list'; item: ValueShape }
  | { kind: 'object'; type: GraphQLCompositeType; shape: Shape }
);

export interface FieldShape {
  key: string;
  source: 'subgraph' | 'typename' | 'introspection';
  value: ValueShape;
  nodes: readonly FieldNode[];
}

const isString = (value: unknown): boolean => typeof value === 'string';

const BUILT_IN_SCALARS: Record<string, (value: unknown) => boolean> = {
  String: isString,
  ID: (value) => typeof value === 'string' || Number.isInteger(value),
  Int: (value) => typeof value === 'number' && (value | 0) === value,
  Float: (value) => typeof value === 'number',
  Boolean: (value) => typeof value === 'boolean',
};

/** What a client selected at one place in its reply, with fragments and conditions resolved once for each type met there. */
export class Shape {
  readonly #scope: Scope;
  readonly #sets: readonly SelectionSetNode[];
  readonly #fields = new Map<GraphQLCompositeType, FieldShape[]>();

  constructor(scope: Scope, sets: readonly SelectionSetNode[]) {
    this.#scope = scope;
    this.#sets = sets;
  }

  fieldsOf(type: GraphQLCompositeType): FieldShape[] {
    let fields = this.#fields.get(type);
    if (!fields) {
      const { schema, fragments, variables } = this.#scope;
      const merged = { ...this.#sets[0], selections: this.#sets.flatMap((set) => set.selections) } as SelectionSetNode;
      const byKey = collectFields(schema, fragments, variables, type as GraphQLObjectType, merged);
      fields = [...byKey].map(([key, nodes]) => this.#field(type, key, nodes));
      this.#fields.set(type, fields);
    }
    return fields;
  }

  #field(parent: GraphQLCompositeType, key: string, nodes: readonly FieldNode[]): FieldShape {
    const name = nodes[0]?.name.value ?? key;
    const definition = 'getFields' in parent ? parent.getFields()[name] : undefined;
    const source = definition ? 'subgraph' : name === '__typename' ? 'typename' : 'introspection';
    return { key, source, nodes, value: this.#value(definition?.type ?? GraphQLString, nodes) };
  }

  #value(wrapped: GraphQLOutputType, nodes: readonly FieldNode[]): ValueShape {
    const isNullable = !isNonNullType(wrapped);
    const type = isNonNullType(wrapped) ? wrapped.ofType : wrapped;
    if (isListType(type)) return { kind: 'list', isNullable, item: this.#value(type.ofType, nodes) };
    if (isCompositeType(type)) {
      const sets = nodes.flatMap((node) => node.selectionSet ?? []);
      return { kind: 'object', isNullable, type, shape: new Shape(this.#scope, sets) };
    }
    const accepts = isEnumType(type)
      ? (value: unknown) => typeof value === 'string' && type.getValue(value) !== undefined
      : (BUILT_IN_SCALARS[type.name] ?? (() => true));
    return { kind: 'leaf', isNullable, accepts };
  }
}
