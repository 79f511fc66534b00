import { HEADER } from '@backline/service';
import { GATEWAY_TOKEN } from '@backline/service/identity';
import { byteCache } from '../core/byte-cache.ts';
import type { Client } from '../core/client.ts';
import type { IdentityRuntime } from './settings.ts';
import { SigningKeys } from './signing-keys.ts';

const TOKENS_MB = 4;
const LIFETIME_SECONDS = 120;
/** The rest of a token's life is for the call to arrive, and for a subgraph's clock to be ahead. */
const REUSE_MS = 60_000;
/** Some libraries refuse a token that their clock says is not issued yet. */
const BACKDATED_SECONDS = 30;

/** All that a subgraph is told of who is asking. */
export interface SubgraphHeaders {
  /** Whether it gets the viewer's own credentials and address. */
  knowsViewer(subgraph: string): boolean;
  /** With no client, they only show that the caller is the gateway. */
  of(subgraph: string, client?: Client, isProtected?: boolean): Record<string, string>;
}

export function subgraphHeaders({ settings }: IdentityRuntime): SubgraphHeaders {
  const { SUBGRAPH_SECRET, SUBGRAPH_SECRET_RECIPIENTS, VIEWER_SUBGRAPHS } = settings;
  const keys = new SigningKeys(settings);
  const tokens = byteCache<{ token: string; renewAt: number }>(TOKENS_MB, ({ token }) => token.length);
  const knowsViewer = (subgraph: string): boolean => VIEWER_SUBGRAPHS.includes(subgraph);

  function tokenFor(aud: string, { principal, key }: Partial<Client> = {}): string {
    const named = principal && { sub: principal.subject, scope: principal.scopes.join(' '), client_id: key?.name };
    const id = named ? JSON.stringify([aud, named]) : aud;
    const now = Date.now();
    const known = tokens.get(id);
    if (known && now < known.renewAt) return known.token;
    const iat = Math.floor(now / 1000) - BACKDATED_SECONDS;
    const token = keys.sign({ iss: GATEWAY_TOKEN.issuer, aud, ...named, iat, exp: iat + LIFETIME_SECONDS });
    tokens.set(id, { token, renewAt: now + REUSE_MS });
    return token;
  }

  return {
    knowsViewer,
    of(subgraph, client, isProtected = false) {
      const isViewer = knowsViewer(subgraph);
      const headers: Record<string, string> = {
        [HEADER.token]: tokenFor(subgraph, isViewer || isProtected ? client : undefined),
      };
      const getsSecret = SUBGRAPH_SECRET_RECIPIENTS?.includes(subgraph) ?? true;
      if (getsSecret && SUBGRAPH_SECRET) headers[HEADER.secret] = SUBGRAPH_SECRET;
      if (!client) return headers;

      headers[HEADER.clientTag] = client.tag;
      if (client.key?.budgetShare) headers[HEADER.clientShare] = String(client.key.budgetShare);
      if (!isViewer) return headers;

      const { authorization, cookie } = client.credentials;
      if (authorization) headers.authorization = authorization;
      if (cookie) headers.cookie = cookie;
      headers[HEADER.clientAddress] = client.address;
      return headers;
    },
  };
}
