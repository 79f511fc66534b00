import type { GraphQLFormattedError } from 'graphql';
import type { Rule } from '../apollo/field-rules.ts';
import type { Client } from '../core/client.ts';

/** Why a client does not meet a rule, if it does not. */
export type Access = (rule: Rule) => GraphQLFormattedError | undefined;

const UNAUTHENTICATED = { message: 'Sign in to use this field.', extensions: { code: 'UNAUTHENTICATED' } };
const FORBIDDEN = { message: 'This field needs a scope that you do not have.', extensions: { code: 'FORBIDDEN' } };

/** A plan keeps this for as long as it is cached, so it holds nothing that names the client. */
export function accessOf({ principal, outage }: Pick<Client, 'principal' | 'outage'>): Access {
  const scopes = principal?.scopes;
  // Apps sign a listener out on `UNAUTHENTICATED`, which an outage must not make them do.
  const denial = outage ?? (scopes ? FORBIDDEN : UNAUTHENTICATED);
  return (rule) => (scopes && rule.some((all) => all.every((scope) => scopes.includes(scope))) ? undefined : denial);
}
