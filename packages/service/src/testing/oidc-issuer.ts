import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Configuration, JWK, Provider, ResourceServer } from 'oidc-provider';
import { listen } from '../listen.ts';

const AUDIENCE = 'https://api.backline.test';
const CLIENT = { client_id: 'backline-web', client_secret: 'a secret of the test issuer' };
const HOUR_SECONDS = 3600;

/** The provider's own pages load fonts from the internet. */
const SIGN_IN_FORM = `<!doctype html><html lang="en"><title>Test issuer</title><form method="post">
<label>Subject <input name="sub" required></label> <label>Email <input name="email"></label>
<label>Verified <input name="email_verified" type="checkbox" value="true" checked></label>
<button>Sign in</button></form></html>`;

export interface IssuerAccount {
  sub: string;
  email?: string | undefined;
  email_verified?: boolean | undefined;
}

export interface TestIssuer {
  environment: Record<'OIDC_ISSUER' | 'OIDC_AUDIENCE' | 'OIDC_CLIENT_ID' | 'OIDC_CLIENT_SECRET', string>;
  /** The path of each request so far. */
  requests: string[];
  /** An access token. The claims are laid over the provider's own, so `aud`, `exp` or `iss` can make a bad one. */
  tokenFor(claims: IssuerAccount & Record<string, unknown>): Promise<string>;
  /** Does what a browser would at an authorization URL, and resolves to where the issuer then sends it. */
  signIn(authorizationUrl: string, account: IssuerAccount): Promise<URL>;
  /** Signs with a new key from now on. The old ones stay published, unless withdrawn. */
  rotate(options?: { withdraw: boolean }): void;
  stop(): Promise<void>;
  /** Listens again, at the same address. */
  start(): Promise<unknown>;
}

function newKey(): JWK {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  return { ...privateKey.export({ format: 'jwk' }), kid: randomUUID() };
}

function configurationOf(keys: JWK[], redirectUris: string[], accounts: Map<string, IssuerAccount>): Configuration {
  const lasting = ['AccessToken', 'Grant', 'IdToken', 'Interaction', 'Session'];
  return {
    jwks: { keys },
    clients: [{ ...CLIENT, redirect_uris: redirectUris }],
    claims: { openid: ['sub'], email: ['email', 'email_verified'], profile: ['name'] },
    cookies: { keys: [randomUUID()] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    ttl: Object.fromEntries(lasting.map((kind) => [kind, HOUR_SECONDS])),
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ ...accounts.get(sub), sub }) }),
    formats: { customizers: { jwt: (_context, token, jwt) => void Object.assign(jwt.payload, token.extra) } },
    extraTokenClaims: (_context, { extra }) => extra,
    renderError(context, { error, error_description }) {
      context.type = 'text/plain';
      context.body = `${error}: ${error_description}`;
    },
  };
}

async function signIn(authorizationUrl: string, account: IssuerAccount): Promise<URL> {
  const cookies: string[] = [];
  const form = new URLSearchParams(
    Object.entries(account).map(([name, value]): [string, string] => [name, String(value ?? '')]),
  );
  let url = new URL(authorizationUrl);
  for (const { origin } = url; url.origin === origin; ) {
    const submit = url.pathname.startsWith('/interaction/') && { method: 'POST', body: form };
    const response = await fetch(url, { ...submit, headers: { cookie: cookies.join('; ') }, redirect: 'manual' });
    const [location, body] = [response.headers.get('location'), await response.text()];
    if (!location) throw new Error(`The issuer answered ${response.status}: ${body}`);
    cookies.unshift(...response.headers.getSetCookie().map((cookie) => cookie.replace(/;.*/, '')));
    url = new URL(location, url);
  }
  return url;
}

/** The real oidc-provider on loopback. Like many issuers it tells the email at its userinfo endpoint, not in the ID token. */
export async function startIssuer({ redirectUris = ['http://127.0.0.1/unused'] } = {}): Promise<TestIssuer> {
  const oidc = await import('oidc-provider');
  const accounts = new Map<string, IssuerAccount>();
  const requests: string[] = [];
  const server = createServer((request, response) => {
    const path = request.url?.split('?')[0] ?? '';
    requests.push(path);
    if (!path.startsWith('/interaction/')) return void provider.callback()(request, response);
    interact(request, response).catch((error: unknown) => response.writeHead(400).end(String(error)));
  });
  const issuer = await listen(server, 0, '127.0.0.1');
  let keys = [newKey()];
  const open = (): Provider => new oidc.Provider(issuer, configurationOf(keys, redirectUris, accounts));
  let provider = open();

  async function interact(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method === 'GET') return void response.setHeader('content-type', 'text/html').end(SIGN_IN_FORM);
    const { sub = '', email, email_verified } = Object.fromEntries(new URLSearchParams(await text(request)));
    accounts.set(sub, { sub, ...(email && { email, email_verified: email_verified === 'true' }) });
    const grant = new provider.Grant({ accountId: sub, clientId: CLIENT.client_id });
    grant.addOIDCScope(String((await provider.interactionDetails(request, response)).params.scope));
    const consent = { grantId: await grant.save() };
    await provider.interactionFinished(request, response, { login: { accountId: sub }, consent });
  }

  return {
    environment: {
      OIDC_ISSUER: issuer,
      OIDC_AUDIENCE: AUDIENCE,
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
    },
    requests,
    signIn,
    async tokenFor(claims) {
      const client = await provider.Client.find(CLIENT.client_id);
      if (!client) throw new Error('The issuer has lost its client.');
      const api: ResourceServer = { audience: AUDIENCE, scope: '', accessTokenFormat: 'jwt' };
      const resourceServer = new provider.ResourceServer(AUDIENCE, api);
      const grant = { accountId: claims.sub, grantId: randomUUID(), gty: 'authorization_code', scope: '' };
      return Object.assign(new provider.AccessToken({ ...grant, client, resourceServer }), { extra: claims }).save();
    },
    rotate({ withdraw } = { withdraw: false }) {
      keys = [newKey(), ...(withdraw ? [] : keys)];
      provider = open();
    },
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
    start: () => listen(server, Number(new URL(issuer).port), '127.0.0.1'),
  };
}
