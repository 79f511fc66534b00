import { ACCOUNT_SCOPE } from '@backline/service/identity';
import type { Route } from '@backline/service/subgraph';
import { z } from 'zod';
import type { Tokens } from './domain/tokens.ts';

const OUR_SCOPES: readonly string[] = Object.values(ACCOUNT_SCOPE);

/** The gateway takes a 400 for a community with no such route, so an odd request is only an inactive token. */
const form = z.object({ token: z.string() }).catch({ token: '' });

/** RFC 7662: whose a token is, and what they may do. An issuer can grant any scope but our own. */
export function introspection(tokens: Tokens): Route {
  return async ({ body }) => {
    const token = await tokens.verify(form.parse(body).token);
    const person = await token?.holder();
    if (!token || !person) return { active: false };
    const scopes = [
      ...(person.isSuspended ? [] : [ACCOUNT_SCOPE.write]),
      ...(person.isAdmin ? [ACCOUNT_SCOPE.admin] : []),
      ...token.scopes.filter((scope) => !OUR_SCOPES.includes(scope)),
    ];
    return { active: true, sub: person.id, scope: scopes.join(' '), exp: Math.floor(token.expiresAt.getTime() / 1000) };
  };
}
