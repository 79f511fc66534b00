import { badInput, isListSize, MAX_LIST_SIZE } from '@backline/service';
import { refusedInput } from '../store/errors.ts';
import { normalizeEmail } from './email-address.ts';

const BLANK = /^[\s\p{Cc}\p{Default_Ignorable_Code_Point}]*$/u;
/** Stricter than `URL`, which forgives spaces and slashes that another reader of the link might not. */
const WEB_LINK = /^https?:\/\/(?![/\\])[^\s\p{Cc}]+$/iu;
const BAD_CHARACTER = { reason: 'BAD_CHARACTER' };

/** Returns the value as it is, or throws a `BAD_USER_INPUT` that names the argument. */
type Check = (argument: string, value: string) => string;

/** Counts code points, as PostgreSQL's constraints do. */
function textUpTo(longest: number): Check {
  return (argument, value) => {
    if (value.includes('\0')) throw refusedInput(argument, 'must not contain a NUL character', BAD_CHARACTER);
    if (!value.isWellFormed()) throw refusedInput(argument, 'must not contain half of a surrogate pair', BAD_CHARACTER);
    if (BLANK.test(value)) throw refusedInput(argument, 'must not be blank', { reason: 'BLANK' });
    if (value.length > longest && (value.length > longest * 2 || [...value].length > longest)) {
      throw refusedInput(argument, `must be from 1 to ${longest} characters`, {
        reason: 'TOO_LONG',
        maxLength: longest,
      });
    }
    return value;
  };
}

const linkText = textUpTo(2048);
const idText = textUpTo(100);
const keyText = textUpTo(200);

export const valid = {
  name: textUpTo(100),
  tag: textUpTo(100),
  title: textUpTo(200),
  prose: textUpTo(2000),
  idempotencyKey: (value: string): string => keyText('idempotencyKey', value),
  songId: (value: string): string => idText('songId', value),
  artistId: (value: string): string => idText('artistId', value),
  songIds(values: readonly string[]): string[] {
    if (!isListSize(values.length)) throw badInput('songIds', `must hold from 1 to ${MAX_LIST_SIZE} ids`);
    return values.map((value) => idText('songIds', value));
  },
  link(argument: string, value: string): string {
    if (WEB_LINK.test(linkText(argument, value)) && URL.canParse(value)) return value;
    throw refusedInput(argument, 'must be an http or https link', { reason: 'NOT_A_LINK' });
  },
  email(value: string): string {
    const address = normalizeEmail(value);
    if (address) return address;
    throw refusedInput('email', 'must be one email address, such as ada@example.com', { reason: 'NOT_AN_EMAIL' });
  },
};
