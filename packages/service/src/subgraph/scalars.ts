import { GraphQLError, GraphQLScalarType } from 'graphql';
import { isCalendarDate } from '../calendar.ts';

function scalar(name: string, serialize: (value: unknown) => string | number | undefined): GraphQLScalarType {
  return new GraphQLScalarType({
    name,
    serialize(value) {
      const result = serialize(value);
      if (result === undefined) throw new GraphQLError(`${name} cannot represent this value.`);
      return result;
    },
  });
}

/** Input passes through to `guardArguments`, so that a bad date fails its own field and not the whole request. */
export const scalars: Record<string, GraphQLScalarType> = {
  Date: scalar('Date', (value) => (isCalendarDate(value) ? value : undefined)),
  DateTime: scalar('DateTime', (value) =>
    value instanceof Date || typeof value === 'string' ? new Date(value).toISOString() : undefined,
  ),
  NonNegativeInt: scalar('NonNegativeInt', (value) =>
    typeof value === 'number' && Number.isSafeInteger(value) && value >= 0 ? value : undefined,
  ),
};
