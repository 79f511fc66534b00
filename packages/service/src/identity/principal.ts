/** Whom a request is made for, once that has been verified. */
export interface Principal {
  readonly subject: string;
  readonly scopes: readonly string[];
}

/** Starts the subject of a client key that comes alone. No listener's subject does. */
export const KEY_SUBJECT_PREFIX = 'key:';

/** The scopes that only an account can give: no issuer or key lends them to a listener. */
export const ACCOUNT_SCOPE = { write: 'write', admin: 'admin' } as const;

/** Reads a claim that holds scopes, separated by spaces or as a list. Sorted, so that equal sets compare equal. */
export function scopesOf(claim: unknown): string[] {
  const words = [claim].flat().flatMap((each) => (typeof each === 'string' ? each.split(/\s+/) : []));
  return [...new Set(words.filter(Boolean))].sort();
}
