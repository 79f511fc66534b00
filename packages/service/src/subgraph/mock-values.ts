import { hash } from 'node:crypto';
import type { Faker } from '@faker-js/faker';
import { faker } from '@faker-js/faker/locale/en';
import { type GraphQLLeafType, isEnumType } from 'graphql';

type Guess = [fieldName: RegExp, make: () => unknown];

/** Dates are drawn near this day and not near today, so that a seed gives the same value every day. */
const REFERENCE_DAY = '2027-01-01T00:00:00Z';

const ANY_NAME = /^/;

const whole = (min: number, max: number) => (): number => faker.number.int({ min, max });
const instant = (): string => faker.date.soon({ days: 365, refDate: REFERENCE_DAY }).toISOString();
const day = (): string => instant().slice(0, 10);
const id = (): string => faker.string.numeric({ length: 9, allowLeadingZeros: false });

/** Matched against the words of a field's name, such as `preview url`. The first match wins. */
const TEXTS: Guess[] = [
  [/\b(id|cursor)$/, id],
  [/\b(ur[li]|link|image|artwork|avatar|website)s?$/, () => `https://example.com/${faker.lorem.slug(2)}`],
  [/\bemails?$/, () => faker.internet.exampleEmail().toLowerCase()],
  [/\bdate$/, day],
  [/\btime$/, () => `${faker.number.int({ min: 17, max: 22 })}:${faker.helpers.arrayElement(['00', '30'])}`],
  [/\b(timezone|zone)$/, () => faker.location.timeZone()],
  [/\bcountry code$/, () => faker.location.countryCode()],
  [/\bcountry$/, () => faker.location.country()],
  [/\bcity$/, () => faker.location.city()],
  [/\bregion$/, () => faker.location.state()],
  [/\blatitude$/, () => String(faker.location.latitude())],
  [/\blongitude$/, () => String(faker.location.longitude())],
  [/\bcurrency$/, () => faker.finance.currencyCode()],
  [/\bgenres?$/, () => faker.music.genre()],
  [/\b(author|composer|producer|writer|credit|lineup)s?$/, () => faker.person.fullName()],
  [/\b(text|description|bio|biography|summary|lyrics|body|note)s?$/, () => faker.lorem.sentences(2)],
  [ANY_NAME, () => `${faker.word.adjective()} ${faker.word.noun()}`.replace(/\b\w/g, (first) => first.toUpperCase())],
];

const WHOLE_NUMBERS: Guess[] = [
  [/\bms$/, whole(90_000, 360_000)],
  [/\byear$/, whole(1960, 2026)],
  [/\b(bpm|tempo)$/, whole(60, 180)],
  [/\b(rating|stars)$/, whole(1, 5)],
  [/\b(number|position|rank)$/, whole(1, 12)],
  [ANY_NAME, whole(0, 100)],
];

const FRACTIONS: Guess[] = [
  [/\blatitude$/, () => faker.location.latitude()],
  [/\blongitude$/, () => faker.location.longitude()],
  [/\b(rating|stars)$/, () => faker.number.float({ min: 1, max: 5, fractionDigits: 1 })],
  [ANY_NAME, () => faker.number.float({ max: 100, fractionDigits: 2 })],
];

const GUESSES_BY_SCALAR: Record<string, Guess[]> = {
  ID: [[ANY_NAME, id]],
  Boolean: [[ANY_NAME, () => faker.datatype.boolean()]],
  Date: [[ANY_NAME, day]],
  DateTime: [[ANY_NAME, instant]],
  Int: WHOLE_NUMBERS,
  NonNegativeInt: WHOLE_NUMBERS,
  Float: FRACTIONS,
};

/** The generator, set so that what is drawn next depends on `seed` alone. */
export function seeded(seed: string): Faker {
  faker.seed(hash('sha256', seed, 'buffer').readUInt32BE());
  faker.setDefaultRefDate(REFERENCE_DAY);
  return faker;
}

/** A value that suits the type and, as far as its name tells, the field. */
export function plausibleValue(type: GraphQLLeafType, fieldName: string, seed: string): unknown {
  const { helpers } = seeded(seed);
  if (isEnumType(type)) return helpers.arrayElement(type.getValues()).value;
  const words = fieldName.replace(/([a-z\d])([A-Z])|_/g, '$1 $2').toLowerCase();
  return (GUESSES_BY_SCALAR[type.name] ?? TEXTS).find(([pattern]) => pattern.test(words))?.[1]();
}
