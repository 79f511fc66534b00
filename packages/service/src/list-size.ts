import {
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLOutputType,
  getNullableType,
  isInterfaceType,
  isListType,
  isNonNullType,
  isObjectType,
  isScalarType,
} from 'graphql';
import { badInput, PublicError } from './errors.ts';

/** The arguments that size a list. Bounding them makes a query's cost known before it runs. */
export const LIST_SIZE_ARGUMENTS: readonly string[] = ['limit', 'first'];
export const MAX_LIST_SIZE = 200;
const PAGE_SIZE_NAMES = [...LIST_SIZE_ARGUMENTS, 'last'];
const PAGE_LISTS = ['edges', 'nodes', 'items'];

/** The arguments of a field's `@listSize`. */
export interface ListSize {
  assumedSize?: number | null;
  slicingArguments?: string[] | null;
  sizedFields?: string[] | null;
  requireOneSlicingArgument?: boolean | null;
}

/** How a field's arguments decide the length of its list. */
export interface Sizing {
  /** Each is a number or a list whose length counts. */
  arguments: readonly GraphQLArgument[];
  /** The size when none of them has a value. */
  assumed: number;
  needsOneArgument: boolean;
  /** The lists that the size is for, when they are fields of the object that is returned. */
  sizedFields: readonly string[];
}

export function isListSize(value: unknown): value is number {
  return typeof value === 'number' && value >= 1 && value <= MAX_LIST_SIZE;
}

function isList(type: GraphQLOutputType | GraphQLArgument['type']): boolean {
  return isListType(getNullableType(type));
}

/** A connection, or an object like one. */
function isPage(wrapped: GraphQLOutputType): boolean {
  const type = getNullableType(wrapped);
  if (!isObjectType(type) && !isInterfaceType(type)) return false;
  const fields = type.getFields();
  const isNamedSo = 'pageInfo' in fields || /(Connection|Page)$/.test(type.name);
  return Object.values(fields).some((field) => isList(field.type) && (isNamedSo || PAGE_LISTS.includes(field.name)));
}

function isPageSize({ name, type }: GraphQLArgument): boolean {
  const bare = getNullableType(type);
  return PAGE_SIZE_NAMES.includes(name) && isScalarType(bare) && bare.name.endsWith('Int');
}

function conventionalArguments({ type, args }: GraphQLField<unknown, unknown>): GraphQLArgument[] {
  const pageSizes = isList(type) || isPage(type) ? args.filter(isPageSize) : [];
  if (pageSizes.length > 0 || !isList(type)) return pageSizes;
  return args.filter((argument) => argument.name === 'ids' && isNonNullType(argument.type) && isList(argument.type));
}

/** By the field's `@listSize`, or else by convention. Undefined for a field that nothing sizes. */
export function sizingOf(field: GraphQLField<unknown, unknown>, declared: ListSize | undefined): Sizing | undefined {
  if (!declared) {
    const found = conventionalArguments(field);
    return found.length > 0
      ? { arguments: found, assumed: MAX_LIST_SIZE, needsOneArgument: false, sizedFields: [] }
      : undefined;
  }
  const slicing = field.args.filter(({ name }) => declared.slicingArguments?.includes(name));
  // `assumedSize` alone must not hide how many ids were asked for.
  const ids = slicing.length > 0 ? [] : conventionalArguments(field).filter(({ type }) => isList(type));
  return {
    arguments: [...slicing, ...ids],
    assumed: declared.assumedSize ?? MAX_LIST_SIZE,
    needsOneArgument: slicing.length > 0 && declared.requireOneSlicingArgument !== false,
    sizedFields: declared.sizedFields ?? [],
  };
}

/** Why this value is refused for an argument that sizes a list, if it is. */
export function faultInSize(name: string, value: unknown): PublicError | undefined {
  if (isListSize(Array.isArray(value) ? value.length : value)) return undefined;
  return badInput(
    name,
    Array.isArray(value) ? `must have from 1 to ${MAX_LIST_SIZE} items` : `must be from 1 to ${MAX_LIST_SIZE}`,
  );
}

/** How many items the list may have, given the field's coerced arguments, or why those are refused. */
export function sizeFrom(sizing: Sizing, values: Record<string, unknown>): number | PublicError {
  let size = 0;
  let given = 0;
  let chosen = 0;
  for (const { name, defaultValue } of sizing.arguments) {
    const value = values[name];
    if (value === undefined || value === null) continue;
    const fault = faultInSize(name, value);
    if (fault) return fault;
    size = Math.max(size, Array.isArray(value) ? value.length : Number(value));
    given += 1;
    if (value !== defaultValue) chosen += 1;
  }
  if (sizing.needsOneArgument && (given === 0 || chosen > 1)) {
    const names = sizing.arguments.map(({ name }) => name);
    const message = `Exactly one of these must be given: ${names.map((name) => `\`${name}\``).join(', ')}.`;
    return new PublicError('BAD_USER_INPUT', message, { argument: names[0] });
  }
  return given > 0 ? size : sizing.assumed;
}
