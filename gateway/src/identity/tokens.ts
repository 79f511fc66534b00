import { verifyToken } from '@backline/service';
import {
  ACCOUNT_SCOPE,
  createOidcVerifier,
  KEY_SUBJECT_PREFIX,
  type OidcVerifier,
  type Principal,
} from '@backline/service/identity';
import type { GraphQLFormattedError } from 'graphql';
import { byteCache } from '../core/byte-cache.ts';
import { type Holder, type Introspection, isOutage, type Outage } from './introspection.ts';
import { type IdentityRuntime, tokenIssuerOf } from './settings.ts';

const VERDICTS_MB = 4;
/** From the moment of asking. With the second between two checks of a subscription, access ends within five. */
const VERDICT_MS = 3000;

/** What is known of a token. Of a bad one, nothing. */
export interface Verdict {
  listener?: Principal;
  /** Whose limits apply. A signature is enough for that. */
  account?: string | undefined;
  /** Whoever could say that it is good is down. */
  outage?: GraphQLFormattedError;
}

interface Entry {
  verdict: Promise<Verdict>;
  until: number;
  wasGood: boolean;
}

/** Verifies listeners' tokens: by their signature where it can, and then by introspection, whose answer is final. */
export class Tokens {
  readonly #settings: IdentityRuntime['settings'];
  readonly #introspection: Introspection;
  readonly #oidc: OidcVerifier | undefined;
  readonly #entries = byteCache<Entry>(VERDICTS_MB, () => 0);

  constructor(runtime: IdentityRuntime, introspection: Introspection) {
    this.#settings = runtime.settings;
    this.#introspection = introspection;
    this.#oidc = createOidcVerifier(runtime);
  }

  /** Never rejects. Anyone can make up tokens, so one that nothing speaks for is passed on only if `mayAsk` says so. */
  check(token: string, mayAsk: () => boolean): Promise<Verdict> {
    const now = Date.now();
    const known = this.#entries.get(token);
    if (known && now < known.until) return known.verdict;
    const wasGood = known?.wasGood ?? false;
    const verdict = this.#judge(token, () => wasGood || mayAsk()).then(({ expiresAt, ...verdict }) => {
      if (verdict.outage) entry.until = 0;
      else entry.wasGood = verdict.listener !== undefined;
      if (expiresAt) entry.until = Math.min(entry.until, expiresAt.getTime());
      return verdict;
    });
    const entry: Entry = { verdict, until: now + VERDICT_MS, wasGood };
    this.#entries.set(token, entry);
    return verdict;
  }

  async #judge(token: string, mayAsk: () => boolean): Promise<Verdict & Pick<Holder, 'expiresAt'>> {
    const oidc = this.#oidc?.isIssuerOf(token) ? this.#oidc : undefined;
    const signed = await (oidc ? oidc.verify(token) : this.#verifyOurs(token)).catch(
      () => 'UPSTREAM_UNAVAILABLE' as const,
    );
    if (isOutage(signed)) return { outage: this.#errorOf(signed) };
    if (oidc && !signed) return {};

    const answer = signed || mayAsk() ? await this.#introspection.ask(token) : 'SUBGRAPH_UNAVAILABLE';
    if (isOutage(answer)) return { outage: this.#errorOf(answer), account: signed?.subject };
    const holder = answer === 'absent' ? signed : answer;
    if (!holder || holder === 'inactive' || holder.subject.startsWith(KEY_SUBJECT_PREFIX)) return {};
    const { subject, scopes, expiresAt = signed?.expiresAt } = holder;
    return { listener: { subject, scopes }, account: subject, expiresAt };
  }

  /** Never `UNAUTHENTICATED`, on which apps sign a listener out. Plans are cached by the code, so it decides the rest. */
  #errorOf(code: Outage): GraphQLFormattedError {
    const service = code === 'SUBGRAPH_UNAVAILABLE' && tokenIssuerOf(this.#settings);
    return {
      message: 'Your sign-in cannot be checked just now. Try again shortly.',
      extensions: { code, ...(service && { service }) },
    };
  }

  async #verifyOurs(token: string): Promise<Holder | undefined> {
    const { JWT_SECRET, JWT_SECRET_PREVIOUS } = this.#settings;
    const claims = JWT_SECRET ? await verifyToken(token, JWT_SECRET, JWT_SECRET_PREVIOUS) : undefined;
    return claims && { subject: claims.personId, scopes: [ACCOUNT_SCOPE.write], expiresAt: claims.expiresAt };
  }
}
