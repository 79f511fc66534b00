import {
  GraphQLError,
  GraphQLFloat,
  GraphQLID,
  GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLLeafType,
  GraphQLList,
  GraphQLNonNull,
  type GraphQLSchema,
  Kind,
  typeFromAST,
  type VariableDefinitionNode,
  valueFromAST,
} from 'graphql';
import { suggest } from '../apollo/graphql-js.ts';
import { memoize } from '../apollo/plan.ts';
import { Refusal, shortened } from '../core/errors.ts';
import { BigInteger, type Data, isRecord } from '../core/json.ts';
import type { Variables } from '../core/operation.ts';
import { formatErrors } from './errors.ts';

const MOST_ERRORS = 20;
const LONGEST_QUOTE = 60;

/** An operation's variable, with what its definition says. */
export interface Variable {
  name: string;
  type: GraphQLInputType;
  defaultValue: unknown;
  node: VariableDefinitionNode;
}

export function variablesIn(schema: GraphQLSchema, nodes: readonly VariableDefinitionNode[] = []): Variable[] {
  return nodes.map((node) => {
    const type = typeFromAST(schema, node.type) as GraphQLInputType;
    return { name: node.variable.name.value, type, defaultValue: valueFromAST(node.defaultValue, type), node };
  });
}

function quote(value: unknown): string {
  if (Array.isArray(value)) return '[…]';
  if (isRecord(value)) return '{…}';
  return shortened(typeof value === 'string' ? JSON.stringify(shortened(value)) : String(value), LONGEST_QUOTE);
}

/**
 * The specification's coercion, in graphql-js's words. Its own `getVariableValues` prints the whole value in each error,
 * and takes a quarter of a second over a list of 400,000 numbers.
 */
class Coercion {
  readonly errors: GraphQLError[] = [];
  readonly #path: (string | number)[] = [];
  #variable: Variable | undefined;

  variable(variable: Variable, given: Variables): unknown {
    const { name, type, defaultValue } = variable;
    this.#variable = variable;
    const value = Object.hasOwn(given, name) ? given[name] : undefined;
    if (value === undefined && defaultValue !== undefined) return defaultValue;
    if (value !== undefined && value !== null) return this.#value(value, type);
    if (type instanceof GraphQLNonNull) {
      this.#report(
        value === null
          ? `of non-null type "${type}" must not be null.`
          : `of required type "${type}" was not provided.`,
      );
    }
    return value;
  }

  #value(value: unknown, type: GraphQLInputType): unknown {
    if (type instanceof GraphQLNonNull) {
      if (value !== null) return this.#value(value, type.ofType);
      return this.#invalid(value, `Expected non-nullable type "${type}" not to be null.`);
    }
    if (value === null) return null;
    if (type instanceof GraphQLInputObjectType) return this.#object(value, type);
    if (!(type instanceof GraphQLList)) return this.#leaf(value, type);
    if (!Array.isArray(value)) return [this.#value(value, type.ofType)];
    return value.map((item, index) => this.#member(item, index, type.ofType));
  }

  #member(value: unknown, step: string | number, type: GraphQLInputType): unknown {
    this.#path.push(step);
    const coerced = this.#value(value, type);
    this.#path.pop();
    return coerced;
  }

  #object(value: unknown, type: GraphQLInputObjectType): Data | undefined {
    if (!isRecord(value)) return this.#invalid(value, `Expected type "${type}" to be an object.`);
    const fields = type.getFields();
    const coerced: Data = {};
    for (const { name, type: inner, defaultValue } of unsentFieldsOf(type)) {
      if (Object.hasOwn(value, name)) continue;
      if (defaultValue !== undefined) coerced[name] = defaultValue;
      else this.#invalid(value, `Field "${name}" of required type "${inner}" was not provided.`);
    }
    const names = Object.keys(value);
    for (const name of names) {
      const field = fields[name];
      if (field) coerced[name] = this.#member(value[name], name, field.type);
      else {
        const short = shortened(name, LONGEST_QUOTE);
        this.#invalid(
          value,
          `Field "${short}" is not defined by type "${type}".${suggest(short, Object.keys(fields))}`,
        );
      }
    }
    if (type.isOneOf && (names.length !== 1 || Object.values(value).includes(null))) {
      this.#invalid(value, `Exactly one key must be specified for OneOf type "${type}", and it must not be null.`);
    }
    return coerced;
  }

  #leaf(value: unknown, type: GraphQLLeafType): unknown {
    if (typeof value === 'object') {
      // Only a custom scalar takes an object or a list, and it is its subgraph that knows which.
      const isCustom = type.astNode?.kind === Kind.SCALAR_TYPE_DEFINITION;
      const isLong = value instanceof BigInteger && (type === GraphQLID || type === GraphQLFloat);
      return isCustom || isLong ? value : this.#invalid(value, `${type} cannot represent it.`);
    }
    try {
      return type.parseValue(value);
    } catch (error) {
      return this.#invalid(value, (error as GraphQLError).message);
    }
  }

  #invalid(value: unknown, reason: string): undefined {
    const steps = this.#path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
    const place = steps.length > 0 ? ` at "${this.#variable?.name}${steps.join('')}"` : '';
    this.#report(`got invalid value ${quote(value)}${place}; ${reason}`);
  }

  #report(fault: string): void {
    const { name, node } = this.#variable as Variable;
    this.errors.push(new GraphQLError(`Variable "$${name}" ${fault}`, { nodes: node }));
    if (this.errors.length >= MOST_ERRORS) this.refuse();
  }

  refuse(): never {
    throw new Refusal(400, formatErrors(this.errors, 'BAD_USER_INPUT'));
  }
}

/** The fields that matter when they are left out: the required ones, and those with a default. */
const unsentFieldsOf = memoize((type: GraphQLInputObjectType) =>
  Object.values(type.getFields()).filter(
    (field) => field.defaultValue !== undefined || field.type instanceof GraphQLNonNull,
  ),
);

/** Throws a `Refusal` if a value does not fit its type. */
export function coerceVariables(variables: readonly Variable[], given: Variables): Variables {
  const coercion = new Coercion();
  const values: Variables = {};
  for (const variable of variables) {
    const value = coercion.variable(variable, given);
    if (value !== undefined) values[variable.name] = value;
  }
  return coercion.errors.length > 0 ? coercion.refuse() : values;
}
