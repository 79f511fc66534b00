import type { IncomingMessage, ServerResponse } from 'node:http';
import { HeaderMap, type HTTPGraphQLResponse } from '@apollo/server';
import { HEADER } from '@backline/service';
import type { Client as Caller } from '../core/client.ts';
import { Refusal } from '../errors.ts';
import { Exchange } from '../exchange.ts';
import { UNCACHEABLE } from '../freshness.ts';
import type { Gateway } from '../gateway.ts';
import type { Subscriptions } from '../subscriptions/index.ts';
import { parseBody, readBody } from './body.ts';
import type { HeaderList } from './headers.ts';
import { etagOf, JSON_TYPE, type Reply, refusalReply, send } from './reply.ts';
import { ReplyCache } from './reply-cache.ts';

/** The only headers that Apollo Server is shown, and so the only ones that a cached reply can depend on. */
const PROTOCOL_HEADERS = ['accept', 'content-type', 'apollo-require-preflight', 'x-apollo-operation-name'];

/** Faults in the request's form, as opposed to those in the operation that it carries. */
const FORM_ERROR_CODES = new Set(['BAD_REQUEST', 'INTERNAL_SERVER_ERROR']);

interface Incoming {
  request: IncomingMessage;
  caller: Caller;
  search: string;
  text: string;
}

function cacheKeyOf({ request: { method, headers }, search, text }: Incoming): string {
  const parts = [method, search];
  for (const name of PROTOCOL_HEADERS) parts.push(headers[name] === undefined ? '' : `:${headers[name]}`);
  parts.push(text);
  return parts.join('\n');
}

/** `errors` comes first in a reply that has any, so one without is never parsed. */
function errorCodesIn(body: string): string[] {
  if (!body.startsWith('{"errors"')) return [];
  const { errors } = JSON.parse(body) as { errors: { extensions?: { code?: unknown } }[] };
  return errors.map(({ extensions }) => String(extensions?.code));
}

function toReply(response: HTTPGraphQLResponse, exchange: Exchange, isGet: boolean): Reply {
  const body = response.body.kind === 'complete' ? response.body.string : '';
  const errorCodes = errorCodesIn(body);
  const isWhole = errorCodes.length === 0;
  const type = response.headers.get('content-type') ?? JSON_TYPE;
  const headers = ['content-type', type];
  if (response.status === 405) headers.push('allow', response.headers.get('allow') ?? 'GET, POST');
  for (const cookie of exchange.setCookies) headers.push('set-cookie', cookie);
  // GraphQL over HTTP: a client of plain JSON gets 200 for any well-formed request, even if its operation is refused.
  const isWellFormed = response.status === 400 && !errorCodes.some((code) => FORM_ERROR_CODES.has(code));
  return {
    status: isWellFormed && type === JSON_TYPE ? 200 : (response.status ?? 200),
    headers,
    body,
    errorCodes,
    freshness: (isWhole && !exchange.fetches && exchange.freshness) || UNCACHEABLE,
    etag: isGet && isWhole ? etagOf(body) : undefined,
    operation: exchange.admitted?.operation.summary,
  };
}

/** GET and POST at `/graphql`: the rate limit, then the reply cache, then Apollo Server. */
export class GraphQLRoute {
  readonly #gateway: Gateway;
  readonly #subscriptions: Subscriptions;
  readonly #cache: ReplyCache;

  constructor(gateway: Gateway, subscriptions: Subscriptions) {
    this.#gateway = gateway;
    this.#subscriptions = subscriptions;
    this.#cache = new ReplyCache(gateway);
  }

  async handle(request: IncomingMessage, response: ServerResponse, search: string, common: HeaderList): Promise<void> {
    const { callers, rateLimit, monitor, runtime } = this.#gateway;
    const startedAt = performance.now();
    const caller = await callers.identify(request);
    const headers = [...common, HEADER.requestId, caller.requestId];
    let reply: Reply;
    let isCached = false;
    try {
      await rateLimit.count(caller);
      const isPost = request.method === 'POST';
      const text = isPost ? await readBody(request, runtime.settings.MAX_BODY_BYTES) : '';
      const incoming = { request, caller, search, text };
      if (isPost && request.headers.accept?.includes('text/event-stream')) {
        return await this.#stream(incoming, response, headers);
      }
      const key = this.#cache.isOn && !caller.wantsExplanation ? cacheKeyOf(incoming) : undefined;
      const cached = key === undefined ? undefined : this.#cache.get(key);
      const run = (): Promise<Reply> => this.#gateway.capacity.run(() => this.#run(incoming));
      isCached = cached !== undefined;
      reply = cached ?? (await (key === undefined ? run() : this.#cache.fill(key, run)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      reply = refusalReply(error);
    }
    send(request, response, reply, headers);
    const { operation, errorCodes } = reply;
    monitor.request({ caller, operation, errorCodes, isCached, durationMs: performance.now() - startedAt });
  }

  async #run({ request, caller, search, text }: Incoming): Promise<Reply> {
    const method = request.method ?? 'GET';
    const body = method === 'POST' ? parseBody(text, request.headers['content-type']) : undefined;
    const headers = new HeaderMap();
    for (const name of PROTOCOL_HEADERS) {
      const value = request.headers[name];
      if (typeof value === 'string') headers.set(name, value);
    }
    const exchange = new Exchange(caller);
    const response = await this.#gateway.supergraph.current.answerHttp({ method, headers, search, body }, exchange);
    return toReply(response, exchange, method === 'GET');
  }

  #stream({ request, caller, text }: Incoming, response: ServerResponse, headers: HeaderList): Promise<void> {
    const body = parseBody(text, request.headers['content-type']);
    for (let at = 0; at < headers.length; at += 2) response.setHeader(headers[at] as string, headers[at + 1] as string);
    return this.#subscriptions.stream(body, caller, response);
  }
}
