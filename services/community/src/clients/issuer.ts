import { hash, randomBytes } from 'node:crypto';
import { type Logger, PublicError, type Runtime, StartupError, toError } from '@backline/service';
import { discoverIssuer, verifiedEmailOf } from '@backline/service/identity';
import type { Configuration } from 'openid-client';
import type { Identity } from '../models.ts';

const CALLBACK_PATH = '/sign-in/callback';

/** openid-client's codes, and the issuer's own, for an answer that is a refusal, is used up or is another sign-in's. */
const REFUSALS: unknown[] = [
  'OAUTH_AUTHORIZATION_RESPONSE_ERROR',
  'OAUTH_INVALID_RESPONSE',
  'OAUTH_JWT_CLAIM_COMPARISON_FAILED',
  'invalid_grant',
];

type IssuerSettings = Partial<
  Record<'OIDC_ISSUER' | 'OIDC_CLIENT_ID' | 'OIDC_CLIENT_SECRET' | 'APP_URL', string | undefined>
>;

/** A sign-in's state and nonce follow from its verifier, which only the browser that started it holds. Nothing is stored. */
function derived(purpose: 'state' | 'nonce', verifier: string): string {
  return hash('sha256', `${purpose} ${verifier}`, 'base64url');
}

/** The web app's sign-in at an OpenID Connect issuer: the code flow, with PKCE. */
export class IssuerClient {
  /** Undefined unless this sign-in is set up. */
  readonly host: string | undefined;
  readonly #settings: IssuerSettings;
  readonly #logger: Logger;
  readonly #callback: string;
  #configuration: Promise<Configuration> | undefined;

  constructor({ settings, logger }: Runtime<IssuerSettings>) {
    this.#settings = settings;
    this.#logger = logger;
    this.#callback = `${settings.APP_URL}${CALLBACK_PATH}`;
    if (settings.OIDC_CLIENT_ID === undefined) return;
    if (settings.OIDC_ISSUER === undefined || settings.APP_URL === undefined) {
      throw new StartupError('The settings OIDC_ISSUER and APP_URL are required with OIDC_CLIENT_ID.');
    }
    this.host = new URL(settings.OIDC_ISSUER).host;
  }

  startSignIn(): Promise<{ url: string; verifier: string }> {
    return this.#call(async (oidc, configuration) => {
      const verifier = randomBytes(32).toString('base64url');
      const url = oidc.buildAuthorizationUrl(configuration, {
        redirect_uri: this.#callback,
        scope: 'openid email',
        code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
        state: derived('state', verifier),
        nonce: derived('nonce', verifier),
      });
      return { url: url.href, verifier };
    });
  }

  finishSignIn(query: string, verifier: string): Promise<Identity> {
    return this.#call(async (oidc, configuration) => {
      const answer = Object.assign(new URL(this.#callback), { search: query });
      const tokens = await oidc.authorizationCodeGrant(configuration, answer, {
        pkceCodeVerifier: verifier,
        expectedState: derived('state', verifier),
        expectedNonce: derived('nonce', verifier),
      });
      const claims = tokens.claims();
      if (!claims) throw new Error('it sent no ID token');
      // Many issuers keep the address out of the ID token.
      const isTold = 'email_verified' in claims || !configuration.serverMetadata().userinfo_endpoint;
      const profile = isTold ? claims : await oidc.fetchUserInfo(configuration, tokens.access_token, claims.sub);
      return { issuer: claims.iss, subject: claims.sub, verifiedEmail: verifiedEmailOf(profile) };
    });
  }

  async #call<Result>(
    work: (oidc: typeof import('openid-client'), configuration: Configuration) => Promise<Result>,
  ): Promise<Result> {
    const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: secret } = this.#settings;
    if (issuer === undefined || clientId === undefined) {
      const message = 'Signing in at an issuer needs OIDC_ISSUER and OIDC_CLIENT_ID.';
      throw new PublicError('UPSTREAM_NOT_CONFIGURED', message, { upstream: 'oidc' });
    }
    this.#configuration ??= discoverIssuer(issuer, clientId, secret);
    const configuration = await this.#configuration.catch((error: unknown) => {
      this.#configuration = undefined;
      throw this.#unavailable(error);
    });
    try {
      return await work(await import('openid-client'), configuration);
    } catch (error) {
      const { code, error: issuersCode } = error as { code?: unknown; error?: unknown };
      if (!REFUSALS.includes(code) && !REFUSALS.includes(issuersCode)) throw this.#unavailable(error);
      this.#logger.info({ reason: reasonOf(error) }, 'A sign-in at the OpenID issuer was refused');
      throw new PublicError('UNAUTHENTICATED', 'This sign-in was refused, used or has expired. Start it again.');
    }
  }

  #unavailable(error: unknown): PublicError {
    this.#logger.warn({ reason: reasonOf(error) }, 'Could not sign in at the OpenID issuer');
    return new PublicError('UPSTREAM_UNAVAILABLE', `${this.host} could not sign you in. Try again shortly.`, {
      upstream: 'oidc',
    });
  }
}

function reasonOf(thrown: unknown): string {
  const { message, cause, error } = toError(thrown) as Error & { error?: unknown };
  const detail = error ?? (cause instanceof Error ? cause.message : undefined);
  return (detail ? `${message}: ${detail}` : message).slice(0, 200);
}
