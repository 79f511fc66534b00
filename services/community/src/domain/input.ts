import { badInput } from '@backline/service';
import { normalizeEmail } from './email-address.ts';

const BLANK = /^[\s\p{Cc}\p{Default_Ignorable_Code_Point}]*$/u;
/** Stricter than `URL`, which forgives spaces and slashes that another reader of the link might not. */
const WEB_LINK = /^https?:\/\/(?![/\\])[^\s\p{Cc}]+$/iu;

/** Returns the value as it is, or throws a `BAD_USER_INPUT` that names the argument. */
type Check = (argument: string, value: string) => string;

/** Counts code points, as PostgreSQL's constraints do. */
function textUpTo(longest: number): Check {
  return (argument, value) => {
    if (value.includes('\0')) throw badInput(argument, 'must not contain a NUL character');
    if (!value.isWellFormed()) throw badInput(argument, 'must not contain half of a surrogate pair');
    if (BLANK.test(value)) throw badInput(argument, 'must not be blank');
    if (value.length > longest * 2 || [...value].length > longest) {
      throw badInput(argument, `must be from 1 to ${longest} characters`);
    }
    return value;
  };
}

const linkText = textUpTo(2048);

export const valid = {
  name: textUpTo(100),
  tag: textUpTo(100),
  title: textUpTo(200),
  prose: textUpTo(2000),
  songId: (value: string): string => textUpTo(100)('songId', value),
  link(argument: string, value: string): string {
    if (WEB_LINK.test(linkText(argument, value)) && URL.canParse(value)) return value;
    throw badInput(argument, 'must be an http or https link');
  },
  email(value: string): string {
    const address = normalizeEmail(value);
    if (!address) throw badInput('email', 'must be one email address, such as ada@example.com');
    return address;
  },
};

/** Whether the text could be the id of a stored row. PostgreSQL would fail a whole batch for one that is not. */
export function isRowId(id: unknown): id is string {
  return typeof id === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id);
}
