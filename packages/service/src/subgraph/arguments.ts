import { type GraphQLObjectType, getNamedType } from 'graphql';
import { isCalendarDate } from '../calendar.ts';
import { badInput, PublicError } from '../errors.ts';
import { type ListSize, sizeFrom, sizingOf } from '../list-size.ts';
import { directiveArguments, type Field } from './declared-types.ts';

const LONGEST_NAME = 200;

function listSizeOf(type: GraphQLObjectType, { name }: Field): ListSize | undefined {
  const nodes = [type, ...type.getInterfaces()].map((owner) => owner.getFields()[name]?.astNode);
  return directiveArguments('listSize', nodes);
}

/** Checks page sizes, by the gateway's rule, and dates before the field's resolver runs, so that no resolver has to. */
export function guardArguments(type: GraphQLObjectType, field: Field): void {
  const { resolve } = field;
  const sizing = sizingOf(field, listSizeOf(type, field));
  const dates = field.args.filter((argument) => getNamedType(argument.type).name === 'Date');
  if (!resolve || (!sizing && dates.length === 0)) return;
  field.resolve = (parent, values, context, info) => {
    const size = sizing && sizeFrom(sizing, values);
    if (size instanceof PublicError) throw size;
    const bad = dates.find(
      ({ name }) => ![values[name]].flat(Infinity).every((day) => day == null || isCalendarDate(day)),
    );
    if (bad) throw badInput(bad.name, 'must be a real date, as YYYY-MM-DD');
    return resolve(parent, values, context, info);
  };
}

/** A name or search text as typed, with its accents composed and its stray spaces and control characters gone. */
export function searchText(argument: string, value: string): string {
  const text = value
    .toWellFormed()
    .normalize('NFC')
    .replace(/[\s\p{Cc}\u200b]+/gu, ' ')
    .trim();
  if (text === '') throw badInput(argument, 'must not be blank');
  if ([...text].length > LONGEST_NAME) throw badInput(argument, `must be from 1 to ${LONGEST_NAME} characters`);
  return text;
}

export function numberBetween(argument: string, value: number, min: number, max: number): number {
  if (!(value >= min && value <= max)) throw badInput(argument, `must be from ${min} to ${max}`);
  return value;
}
