import { badInput, PublicError } from '@backline/service';
import type pg from 'pg';

const FOREIGN_KEY_VIOLATION = '23503';

export function tokenRefused(): PublicError {
  return new PublicError('UNAUTHENTICATED', 'The token is not valid, or has expired. Sign in again.');
}

export function accountSuspended(): PublicError {
  const message =
    'Your account is suspended. You can still read, sign out, make a playlist private and delete your account.';
  return new PublicError('FORBIDDEN', message, { reason: 'SUSPENDED' });
}

/** A `BAD_USER_INPUT` with a `reason`, and any figures, that an app can put in its own words. */
export function refusedInput(
  argument: string,
  rule: string,
  details: { reason: string; [figure: string]: unknown },
): PublicError {
  const error = badInput(argument, rule);
  Object.assign(error.extensions, details);
  return error;
}

export function notFound(thing: string): PublicError {
  return new PublicError('NOT_FOUND', `There is no ${thing} with this id.`);
}

/** The thing itself, for a write that cannot go on without it. */
export function found<Thing>(thing: Thing | null | undefined, name: string): Thing {
  if (thing == null) throw notFound(name);
  return thing;
}

/** Recognises an account that was deleted while one of its writes was on the way. */
export function translateError(error: pg.DatabaseError): Error {
  const isAuthorGone = error.code === FOREIGN_KEY_VIOLATION && error.constraint?.endsWith('_person_id_fkey');
  return isAuthorGone ? tokenRefused() : error;
}
