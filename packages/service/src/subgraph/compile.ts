import {
  type ASTNode,
  type DocumentNode,
  defaultFieldResolver,
  type ExecutionResult,
  GraphQLError,
  type GraphQLSchema,
  getNullableType,
  getOperationAST,
  isListType,
  isObjectType,
  Kind,
  OperationTypeNode,
  type SelectionNode,
  visit,
} from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import { toError } from '../errors.ts';

// Wherever graphql-jit 0.8 answers otherwise than graphql-js, this file keeps the case from it.

/** A large operation would take long to compile, and its code would be large to keep. */
const LONGEST_TEXT = 8000;

export type Variables = Record<string, unknown>;
export type CompiledQuery = (
  rootValue: unknown,
  context: unknown,
  variables: Variables | undefined,
) => Promise<ExecutionResult>;

const isCondition = (name: string): boolean => name === 'skip' || name === 'include';

/** It adds an item to a list for each one that rejects. An item that is an error means the same, and is read rightly. */
function withoutRejections(value: unknown): unknown {
  if (value instanceof Promise) return value.then(withoutRejections, toError);
  const isPending = (item: unknown): boolean => item instanceof Promise || Array.isArray(item);
  return Array.isArray(value) && value.some(isPending) ? value.map(withoutRejections) : value;
}

export function prepareForCompiling(schema: GraphQLSchema): void {
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
  for (const field of types.filter(isObjectType).flatMap((type) => Object.values(type.getFields()))) {
    // It reads a field with no resolver as a plain property, and would not wait for a promise.
    const { resolve = defaultFieldResolver } = field;
    field.resolve = isListType(getNullableType(field.type))
      ? (parent, values, context, info) => withoutRejections(resolve(parent, values, context, info))
      : resolve;
  }
}

/** The variables that `@skip` and `@include` read. */
export function conditionVariables(document: DocumentNode): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive({ name, arguments: given }) {
      const value = given?.[0]?.value;
      if (isCondition(name.value) && value?.kind === Kind.VARIABLE) names.add(value.name.value);
    },
  });
  return [...names];
}

/** Its merging of the conditions on a field that is selected twice is still experimental, so it is shown none. */
function withConditionsApplied(document: DocumentNode, variables: Variables): DocumentNode {
  const isSelected = ({ directives = [] }: SelectionNode): boolean =>
    directives.every(({ name, arguments: given }) => {
      const value = given?.[0]?.value;
      if (!isCondition(name.value) || !value) return true;
      const isTrue = value.kind === Kind.VARIABLE ? variables[value.name.value] : 'value' in value && value.value;
      return isTrue === (name.value === 'include');
    });
  return visit(document, {
    SelectionSet: (set) => ({ ...set, selections: set.selections.filter(isSelected) }),
    Directive: ({ name }) => (isCondition(name.value) ? null : undefined),
  });
}

/** Introspection is rare. A variable inside a literal gets neither its input field's default nor its check for null. */
function isUnfit(node: ASTNode): boolean {
  if (node.kind === Kind.NAME) return ['__schema', '__type', '__proto__'].includes(node.value);
  if (node.kind === Kind.OBJECT_FIELD) return node.value.kind === Kind.VARIABLE;
  return node.kind === Kind.LIST && node.values.some(({ kind }) => kind === Kind.VARIABLE);
}

/** Its errors only resemble graphql-js's, and cannot be logged. */
function toGraphQLError({ message, path, locations, originalError }: GraphQLError): GraphQLError {
  return Object.assign(new GraphQLError(message, { path, originalError }), { locations });
}

/** A query's code, for these values of its condition variables. Undefined if it is better interpreted. */
export function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  operationName: string | undefined,
  variables: Variables,
): CompiledQuery | undefined {
  const isQuery = getOperationAST(document, operationName)?.operation === OperationTypeNode.QUERY;
  let isFit = isQuery && (document.loc?.end ?? 0) <= LONGEST_TEXT;
  visit(document, {
    enter(node) {
      isFit &&= !isUnfit(node);
    },
  });
  const compiled = isFit ? compileQuery(schema, withConditionsApplied(document, variables), operationName) : undefined;
  if (!compiled || !isCompiledQuery(compiled)) return undefined;
  return async (...inputs) => {
    const result = await compiled.query(...inputs);
    return result.errors ? { ...result, errors: result.errors.map(toGraphQLError) } : result;
  };
}
