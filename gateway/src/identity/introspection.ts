import { setTimeout as sleep } from 'node:timers/promises';
import { toError } from '@backline/service';
import { type Principal, scopesOf } from '@backline/service/identity';
import { Agent, request } from 'undici';
import { z } from 'zod';
import type { IdentityRuntime } from './settings.ts';
import { type SubgraphHeaders, subgraphHeaders } from './subgraph-headers.ts';

const TIMEOUT_MS = 3000;
/** How long a client waits for an endpoint whose last call timed out. */
const PROBE_WAIT_MS = 250;
/** What servers answer to a form at a path that they do not know. Many serve GraphQL at every path. */
const NO_SUCH_ROUTE = [400, 404, 405, 415];

const answerShape = z.object({
  active: z.boolean(),
  sub: z.string().nullish(),
  scope: z.unknown().optional(),
  exp: z.number().nullish(),
});

/** The first is for an endpoint that does not say what it lacks. */
const OUTAGES = ['SUBGRAPH_UNAVAILABLE', 'STORAGE_UNAVAILABLE', 'UPSTREAM_UNAVAILABLE'] as const;

/** Why a token cannot be checked just now. */
export type Outage = (typeof OUTAGES)[number];

export function isOutage(answer: unknown): answer is Outage {
  return OUTAGES.includes(answer as Outage);
}

/** Whom a good token stands for. */
export interface Holder extends Principal {
  readonly expiresAt?: Date | undefined;
}

/** `absent` means that there is no endpoint to ask. */
type Answer = Holder | 'inactive' | 'absent' | Outage;

interface Endpoint {
  url: URL;
  headers: Record<string, string>;
}

/** Asks whoever keeps the accounts whether a token still stands, as in RFC 7662. */
export class Introspection {
  readonly #runtime: IdentityRuntime;
  readonly #subgraphUrl: (name: string) => string | undefined;
  readonly #headers: SubgraphHeaders;
  readonly #agent = new Agent();
  readonly #count: (labels: { outcome: string }) => void;
  #lastFault: string | undefined;
  #isHanging = false;
  #isProbing = false;

  constructor(runtime: IdentityRuntime, subgraphUrl: (name: string) => string | undefined) {
    this.#runtime = runtime;
    this.#subgraphUrl = subgraphUrl;
    this.#headers = subgraphHeaders(runtime);
    this.#count = runtime.metrics.counter('backline_gateway_introspections_total', 'Tokens asked about', ['outcome']);
    runtime.onClose(() => this.#agent.destroy());
  }

  /** Never rejects. An endpoint that hangs gets one call at a time, so that public fields do not wait for it. */
  async ask(token: string): Promise<Answer> {
    const endpoint = this.#endpoint();
    if (!endpoint) return 'absent';
    if (!this.#isHanging) return this.#call(endpoint, token);
    if (this.#isProbing) return 'SUBGRAPH_UNAVAILABLE';
    this.#isProbing = true;
    const probe = this.#call(endpoint, token).finally(() => {
      this.#isProbing = false;
    });
    return Promise.race([probe, sleep(PROBE_WAIT_MS, 'SUBGRAPH_UNAVAILABLE' as const)]);
  }

  /** It is called as the first viewer subgraph is, unless its URL holds credentials of its own. */
  #endpoint(): Endpoint | undefined {
    const { TOKEN_INTROSPECTION_URL, VIEWER_SUBGRAPHS } = this.#runtime.settings;
    const [subgraph = ''] = VIEWER_SUBGRAPHS;
    const url = URL.parse(TOKEN_INTROSPECTION_URL ?? 'introspect', this.#subgraphUrl(subgraph));
    if (!url) return undefined;
    if (!TOKEN_INTROSPECTION_URL || !url.username) return { url, headers: this.#headers.of(subgraph) };
    return { url, headers: { authorization: `Basic ${btoa(`${url.username}:${url.password}`)}` } };
  }

  async #call(endpoint: Endpoint, token: string): Promise<Answer> {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const post = (): Promise<Answer> => this.#post(endpoint, token, signal);
    // The second try is for a kept-alive connection that the other end had just closed.
    const answer = await post()
      .catch((error: NodeJS.ErrnoException) => (error.code ? post() : Promise.reject(error)))
      .catch((error: unknown) => this.#failed('SUBGRAPH_UNAVAILABLE', toError(error).message));
    this.#isHanging = signal.aborted;
    this.#count({ outcome: typeof answer === 'object' ? 'active' : isOutage(answer) ? 'down' : answer });
    return answer;
  }

  async #post({ url, headers }: Endpoint, token: string, signal: AbortSignal): Promise<Answer> {
    const { statusCode, body } = await request(url, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/x-www-form-urlencoded', accept: 'application/json' },
      body: String(new URLSearchParams({ token })),
      dispatcher: this.#agent,
      signal,
    });
    const text = await body.text();
    if (NO_SUCH_ROUTE.includes(statusCode) && !this.#runtime.settings.TOKEN_INTROSPECTION_URL) {
      return this.#failed('absent', `${url.host} has no ${url.pathname}. A signed token is believed until it expires`);
    }
    if (statusCode !== 200) {
      return this.#failed(OUTAGES.find((code) => text.includes(`"${code}"`)) ?? OUTAGES[0], `status ${statusCode}`);
    }
    const { data } = answerShape.safeParse(JSON.parse(text));
    if (!data) throw new Error('its answer does not follow RFC 7662');
    this.#lastFault = undefined;
    const { active, sub, scope, exp } = data;
    if (!active || !sub) return 'inactive';
    return { subject: sub, scopes: scopesOf(scope), expiresAt: exp ? new Date(exp * 1000) : undefined };
  }

  #failed(answer: 'absent' | Outage, reason: string): Answer {
    const outcome = answer === 'absent' ? answer : 'down';
    if (this.#lastFault !== outcome) {
      this.#runtime.logger.warn({ event: `introspection-${outcome}` }, `Token introspection failed: ${reason}.`);
    }
    this.#lastFault = outcome;
    return answer;
  }
}
