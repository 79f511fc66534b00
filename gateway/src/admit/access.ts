import type { GraphQLFormattedError } from 'graphql';
import type { Rule } from '../apollo/field-rules.ts';
import type { Client } from '../core/client.ts';

/** Why a client does not meet a rule, if it does not. */
export type Access = (rule: Rule) => GraphQLFormattedError | undefined;

const UNAUTHENTICATED = { message: 'Sign in to use this field.', extensions: { code: 'UNAUTHENTICATED' } };
const FORBIDDEN = { message: 'This field needs a scope that you do not have.', extensions: { code: 'FORBIDDEN' } };
/** Apps sign a listener out on `UNAUTHENTICATED`, which an outage must not make them do. */
const UNVERIFIED = {
  message: 'Your sign-in cannot be checked just now. Try again shortly.',
  extensions: { code: 'SUBGRAPH_UNAVAILABLE' },
};

/** A plan keeps this for as long as it is cached, so it holds the scopes and nothing else of the client. */
export function accessOf({ principal, isUnverified }: Pick<Client, 'principal' | 'isUnverified'>): Access {
  const scopes = principal?.scopes;
  const denial = isUnverified ? UNVERIFIED : scopes ? FORBIDDEN : UNAUTHENTICATED;
  return (rule) => (scopes && rule.some((all) => all.every((scope) => scopes.includes(scope))) ? undefined : denial);
}
