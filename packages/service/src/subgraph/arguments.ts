import { type GraphQLArgument, type GraphQLField, getNamedType } from 'graphql';
import { isCalendarDate } from '../calendar.ts';
import { badInput } from '../errors.ts';
import { isListSize, LIST_SIZE_ARGUMENTS, MAX_LIST_SIZE } from '../list-size.ts';

const LONGEST_NAME = 200;

type Rule = [holds: (value: unknown) => boolean, wording: string];

function ruleFor(argument: GraphQLArgument): Rule | undefined {
  if (LIST_SIZE_ARGUMENTS.includes(argument.name)) return [isListSize, `must be from 1 to ${MAX_LIST_SIZE}`];
  if (getNamedType(argument.type).name === 'Date') return [isCalendarDate, 'must be a real date, as YYYY-MM-DD'];
  return undefined;
}

/** Checks every `limit`, `first` and `Date` argument before the field's resolver runs, so that no resolver has to. */
export function guardArguments(field: GraphQLField<unknown, unknown>): void {
  const { resolve } = field;
  const rules = field.args.flatMap((argument) => {
    const rule = ruleFor(argument);
    return rule ? [[argument.name, ...rule] as const] : [];
  });
  if (!resolve || rules.length === 0) return;
  field.resolve = (parent, values: Record<string, unknown>, context, info) => {
    for (const [name, holds, wording] of rules) {
      if (values[name] != null && !holds(values[name])) throw badInput(name, wording);
    }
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
