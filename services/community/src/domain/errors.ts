import { PublicError } from '@backline/service';

export function signInNeeded(): PublicError {
  return new PublicError('UNAUTHENTICATED', 'Sign in to do this.');
}

export function tokenRefused(): PublicError {
  return new PublicError('UNAUTHENTICATED', 'The token is not valid, or has expired. Sign in again.');
}

export function forbidden(whoMay: string): PublicError {
  return new PublicError('FORBIDDEN', `Only ${whoMay} may do this.`);
}

export function notFound(thing: string): PublicError {
  return new PublicError('NOT_FOUND', `There is no ${thing} with this id.`);
}

export function storageUnavailable(): PublicError {
  return new PublicError('STORAGE_UNAVAILABLE', 'The database is unavailable. Try again shortly.');
}

/** The thing itself, for a write that cannot go on without it. */
export function found<Thing>(thing: Thing | null | undefined, name: string): Thing {
  if (thing == null) throw notFound(name);
  return thing;
}
