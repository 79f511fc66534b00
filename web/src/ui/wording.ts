import type { Problem } from '../api/outcome.ts';
import { sourceOf } from '../api/sources.ts';

/** What a listener calls the thing that each argument holds. */
const ARGUMENTS: Record<string, string> = {
  about: 'What it is about',
  avatarURL: 'The picture',
  email: 'The address',
  image: 'The picture',
  link: 'The link',
  name: 'The name',
  size: 'The number of songs',
  text: 'The text',
  title: 'The title',
  value: 'The tag',
};

const capitalise = (text: string): string => text.replace(/^(our|one) /, (word) => `O${word.slice(1)}`);

function refusedInput({ message, argument = '', reason }: Problem): string {
  if (reason === 'PLAYLIST_FULL') return 'The playlist has no room for that.';
  if (reason === 'BAD_CHARACTER') return 'That holds a character which cannot be saved.';
  if (reason === 'NOT_A_LINK')
    return `${ARGUMENTS[argument] ?? 'That'} must be a web address that starts with http:// or https://.`;
  const [, name = '', rule] = message.match(/^`(?:\w+\.)*(\w+)` (.*)/s) ?? [];
  return rule && name in ARGUMENTS
    ? `${ARGUMENTS[name]} ${rule}`
    : 'That could not be used. Reload the page, and try again.';
}

/** The server words its errors for programmers, with the names of arguments, services and settings. */
export function wordsFor(problem: Problem): string {
  const { code, message, retryAfterSeconds } = problem;
  switch (code) {
    case 'BAD_USER_INPUT':
      return refusedInput(problem);
    case 'UNAUTHENTICATED':
      return 'You are not signed in. Anything that you typed is kept.';
    case 'NOT_FOUND':
      return / id\b/.test(message) ? 'It is no longer there.' : message;
    case 'UPSTREAM_UNAVAILABLE':
      return capitalise(`${sourceOf(problem).label} is not answering just now.`);
    case 'UPSTREAM_RATE_LIMITED':
      return 'Our source is busy just now. Nothing is lost.';
    case 'UPSTREAM_NOT_CONFIGURED':
      return 'This site is not set up for that at the moment.';
    case 'SUBGRAPH_UNAVAILABLE':
    case 'STORAGE_UNAVAILABLE':
      return 'A part of Backline is not answering just now.';
    case 'OVERLOADED':
      return 'Backline is very busy just now.';
    case 'RATE_LIMITED':
      return retryAfterSeconds ? 'You have done that too often in a short time.' : message.replace(/ \([A-Z_]+\)/, '');
    // The last has been worded by the app itself.
    case 'FORBIDDEN':
    case 'UNREACHABLE':
    case undefined:
      return message;
    default:
      return 'Something went wrong on our side.';
  }
}
