import { badInput, isListSize, MAX_LIST_SIZE } from '@backline/service';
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
    if (value.length > longest && (value.length > longest * 2 || [...value].length > longest)) {
      throw badInput(argument, `must be from 1 to ${longest} characters`);
    }
    return value;
  };
}

const linkText = textUpTo(2048);
const idText = textUpTo(100);

export const valid = {
  name: textUpTo(100),
  tag: textUpTo(100),
  title: textUpTo(200),
  prose: textUpTo(2000),
  songId: (value: string): string => idText('songId', value),
  artistId: (value: string): string => idText('artistId', value),
  songIds(values: readonly string[]): string[] {
    if (!isListSize(values.length)) throw badInput('songIds', `must hold from 1 to ${MAX_LIST_SIZE} ids`);
    return values.map((value) => idText('songIds', value));
  },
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
