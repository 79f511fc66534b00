import { setTimeout as sleep } from 'node:timers/promises';
import { toError } from '@backline/service';
import { type Principal, scopesOf } from '@backline/service/identity';
import { Agent, request } from 'undici';
import { z } from 'zod';
import type { IdentityRuntime } from './settings.ts';
import { type SubgraphHeaders, subgraphHeaders } from './subgraph-headers.ts';

const FORM = 'application/x-www-form-urlencoded';
const CONNECTIONS = 64;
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
  subgraph: string;
  url: URL;
}

/** `fault` is for the log. */
type Reply = { answer: Holder | 'inactive'; fault?: undefined } | { answer: 'absent' | Outage; fault: string };

function readReply(status: number, text: string, mayBeAbsent: boolean): Reply {
  if (status !== 200) {
    const outage = OUTAGES.find((code) => text.includes(`"${code}"`)) ?? OUTAGES[0];
    return { answer: mayBeAbsent && NO_SUCH_ROUTE.includes(status) ? 'absent' : outage, fault: `status ${status}` };
  }
  const { data } = answerShape.safeParse(JSON.parse(text));
  if (!data) throw new Error('its answer does not follow RFC 7662');
  const { active, sub, scope, exp } = data;
  if (!active || !sub) return { answer: 'inactive' };
  return { answer: { subject: sub, scopes: scopesOf(scope), expiresAt: exp ? new Date(exp * 1000) : undefined } };
}

/** Asks whoever keeps the accounts whether a token still stands, as in RFC 7662. */
export class Introspection {
  readonly #runtime: IdentityRuntime;
  readonly #subgraphUrl: (name: string) => string | undefined;
  readonly #headers: SubgraphHeaders;
  readonly #agent = new Agent({ connections: CONNECTIONS });
  readonly #count: (labels: { outcome: string }) => void;
  /** The viewer subgraph that has turned out to keep the accounts. */
  #keeper: string | undefined;
  #lastOutcome: string | undefined;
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
    if (!this.#isHanging) return this.#askAll(token);
    if (this.#isProbing) return OUTAGES[0];
    this.#isProbing = true;
    const probe = this.#askAll(token).finally(() => {
      this.#isProbing = false;
    });
    return Promise.race([probe, sleep(PROBE_WAIT_MS, OUTAGES[0])]);
  }

  /** TOKEN_INTROSPECTION_URL, or else `introspect` beside each viewer subgraph, until it is known which has one. */
  #endpoints(): Endpoint[] {
    const { TOKEN_INTROSPECTION_URL, VIEWER_SUBGRAPHS } = this.#runtime.settings;
    if (TOKEN_INTROSPECTION_URL)
      return [{ subgraph: VIEWER_SUBGRAPHS[0] ?? '', url: new URL(TOKEN_INTROSPECTION_URL) }];
    return (this.#keeper ? [this.#keeper] : VIEWER_SUBGRAPHS).flatMap((subgraph) => {
      const url = URL.parse('introspect', this.#subgraphUrl(subgraph));
      return url ? { subgraph, url } : [];
    });
  }

  async #askAll(token: string): Promise<Answer> {
    let reply: Reply | undefined;
    for (const endpoint of this.#endpoints()) {
      const next = await this.#call(endpoint, token);
      if (!reply || next.answer !== 'absent') reply = next;
      if (next.fault !== undefined) continue;
      this.#keeper = endpoint.subgraph;
      break;
    }
    if (reply) this.#report(reply);
    const answer = reply?.answer ?? 'absent';
    if (answer === 'absent') this.#keeper = undefined;
    return answer;
  }

  async #call(endpoint: Endpoint, token: string): Promise<Reply> {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const post = (): Promise<Reply> => this.#post(endpoint, token, signal);
    // The second try is for a kept-alive connection that the other end had just closed.
    const reply = await post()
      .catch((error: NodeJS.ErrnoException) => (error.code ? post() : Promise.reject(error)))
      .catch((error: unknown): Reply => ({ answer: OUTAGES[0], fault: toError(error).message }));
    this.#isHanging = signal.aborted;
    return reply;
  }

  /** It is called as its subgraph is, unless TOKEN_INTROSPECTION_URL holds credentials of its own. */
  async #post({ subgraph, url }: Endpoint, token: string, signal: AbortSignal): Promise<Reply> {
    const isNamed = this.#runtime.settings.TOKEN_INTROSPECTION_URL !== undefined;
    const basic = isNamed && url.username && { authorization: `Basic ${btoa(`${url.username}:${url.password}`)}` };
    const { statusCode, body } = await request(url, {
      method: 'POST',
      headers: { ...(basic || this.#headers.of(subgraph)), 'content-type': FORM, accept: 'application/json' },
      body: String(new URLSearchParams({ token })),
      dispatcher: this.#agent,
      signal,
    });
    return readReply(statusCode, await body.text(), !isNamed);
  }

  #report({ answer, fault }: Reply): void {
    const outcome = typeof answer === 'object' ? 'active' : isOutage(answer) ? 'down' : answer;
    this.#count({ outcome });
    if (fault !== undefined && outcome !== this.#lastOutcome) {
      const message =
        answer === 'absent'
          ? `No viewer subgraph has /introspect (${fault}), so a signed token is believed until it expires`
          : `Token introspection failed (${fault}), so protected fields are closed until it is back`;
      this.#runtime.logger.warn({ event: `introspection-${outcome}` }, message);
    }
    this.#lastOutcome = outcome;
  }
}
