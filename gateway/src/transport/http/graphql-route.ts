import type { IncomingMessage, ServerResponse } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { HEADER, tokenFrom } from '@backline/service';
import { Cancellation } from '../../core/cancellation.ts';
import type { Client } from '../../core/client.ts';
import { badRequest, Refusal } from '../../core/errors.ts';
import type { Clients } from '../../identity/clients.ts';
import type { Monitor, RequestReport } from '../../monitoring/monitor.ts';
import type { Executed, Pipeline, Subscribed } from '../../pipeline/pipeline.ts';
import type { Connections } from '../../subscriptions/connections.ts';
import type { Hub } from '../../subscriptions/hub.ts';
import { sendDeferred } from './deferred.ts';
import type { HeaderList } from './headers.ts';
import { cacheKeyOf, type GraphQLRequest, parametersOf, readRequest } from './request.ts';
import { compressed, etagOf, jsonResponse, refusalResponse, send, type WholeResponse } from './response.ts';
import type { ResponseCache } from './response-cache.ts';
import { SubscriptionStream } from './subscription-stream.ts';

/** Reading, parsing and checking such a body each take milliseconds, so other clients get a turn between them. */
const LARGE_BODY = 100_000;
const NEEDS_STREAM = 'A subscription needs a WebSocket, or a POST that accepts text/event-stream or multipart/mixed.';

export interface RouteOptions {
  clients: Clients;
  cache: ResponseCache;
  pipeline: Pipeline;
  hub: Hub;
  connections: Connections;
  monitor: Monitor;
  maxBodyBytes: number;
  maxBodyValues: number;
}

/** Who asked what, and where the response goes. */
interface Call {
  readonly client: Client;
  readonly request: GraphQLRequest;
  readonly target: ServerResponse;
  /** For the response, whatever its kind. */
  readonly headers: HeaderList;
}

function cancellationOf(target: ServerResponse): Cancellation {
  const cancellation = new Cancellation();
  if (target.destroyed) cancellation.abort();
  target.on('close', () => target.writableEnded || cancellation.abort());
  return cancellation;
}

/** The length of a compressed response can give away a secret in it (BREACH). Mutations are what hand tokens out. */
function mayCarryToken({ operation, result }: Executed, client: Client, body: string): boolean {
  if (operation.type !== 'query' || result.setCookies.length > 0) return true;
  const token = client.isSignedIn && tokenFrom(client.credentials);
  return Boolean(token && body.includes(token));
}

function wholeResponseOf(executed: Executed, { client, request }: Call): WholeResponse | Promise<WholeResponse> {
  const { result } = executed;
  const response = jsonResponse(200, result.response, request.accepted.jsonType);
  response.freshness = result.freshness;
  if (request.method === 'GET' && result.errorCodes.length === 0) response.etag = etagOf(response.body);
  if (!request.encoding || mayCarryToken(executed, client, response.body)) return response;
  return compressed(response, request.encoding);
}

/** `/graphql` over HTTP: the rate limit, then the response cache, then the pipeline. */
export class GraphQLRoute {
  readonly #options: RouteOptions;

  constructor(options: RouteOptions) {
    this.#options = options;
  }

  async handle(incoming: IncomingMessage, target: ServerResponse, search: string, common: HeaderList): Promise<void> {
    const { clients, monitor, maxBodyBytes } = this.#options;
    const startedAt = performance.now();
    const client = await clients.identify(incoming);
    const headers = [...common, HEADER.requestId, client.requestId];
    let request: GraphQLRequest | undefined;
    try {
      await clients.admit(client, headers);
      request = await readRequest(incoming, search, maxBodyBytes);
      monitor.request(client, await this.#respond({ client, request, target, headers }), startedAt);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const jsonType = request?.accepted.jsonType;
      // A client of server-sent events reads the body only under a 200.
      if (error.isWellFormed && !jsonType && request?.method === 'POST') {
        this.#sendAsEvent(target, headers, { errors: error.errors });
      } else send(target, refusalResponse(error, jsonType), headers);
      monitor.request(client, { errorCodes: error.errorCodes }, startedAt);
    }
  }

  #respond(call: Call): RequestReport | Promise<RequestReport> {
    const { cache } = this.#options;
    const { client, request, target, headers } = call;
    if (!cache.isOn || client.wantsExplanation) return this.#run(call);
    const key = cacheKeyOf(request);
    const cached = cache.get(key, client);
    if (!cached) return this.#run(call, cache.reserve(key, client));
    send(target, cached.response, headers);
    return { operation: cached.operation, errorCodes: [], isCached: true };
  }

  async #run(call: Call, store?: ReturnType<ResponseCache['reserve']>): Promise<RequestReport> {
    const { client, request, target } = call;
    const { canDefer, jsonType } = request.accepted;
    const cancellation = cancellationOf(target);
    const { pipeline, maxBodyValues } = this.#options;
    const isLarge = request.text.length > LARGE_BODY;
    if (isLarge) await nextTurn();
    const parameters = parametersOf(request, maxBodyValues);
    if (isLarge) await nextTurn();
    const outcome = await pipeline.run({ client, parameters, isGet: request.method === 'GET', canDefer, cancellation });
    if (outcome.kind === 'subscribed') return this.#subscribe(call, outcome);

    const { operation, result } = outcome;
    const headers = [...call.headers];
    for (const cookie of result.setCookies) headers.push('set-cookie', cookie);
    let { errorCodes } = result;
    if (result.subsequent) {
      const isSecret = mayCarryToken(outcome, client, '');
      errorCodes = await sendDeferred(target, result, headers, isSecret ? undefined : request.encoding);
    } else if (!jsonType) {
      this.#sendAsEvent(target, headers, result.response);
    } else if (!cancellation.aborted) {
      const response = await wholeResponseOf(outcome, call);
      store?.(response, outcome);
      send(target, response, headers);
    }
    // Fetches that were aborted because the client left are no fault of their subgraph.
    return { operation, errorCodes: cancellation.aborted ? [] : errorCodes };
  }

  async #subscribe(call: Call, subscribed: Subscribed): Promise<RequestReport> {
    const { hub, connections } = this.#options;
    const { client, request, target, headers } = call;
    if (!request.accepted.stream) throw badRequest(NEEDS_STREAM);
    const route = await hub.route(subscribed, client);
    const report = { operation: subscribed.admitted.summary, errorCodes: [] };
    if (target.destroyed) return report;

    const stream = new SubscriptionStream(request.accepted.stream, target, headers, connections);
    const leave = connections.isClosing ? undefined : hub.open(route, client, stream);
    stream.beat();
    if (!leave) stream.sendAway();
    connections.add(stream);
    target.once('close', () => {
      leave?.();
      connections.remove(stream);
    });
    return report;
  }

  /** For a client that takes nothing but an event stream. */
  #sendAsEvent(target: ServerResponse, headers: HeaderList, response: object): void {
    const stream = new SubscriptionStream('sse', target, headers, this.#options.connections);
    stream.send(JSON.stringify(response));
    stream.complete();
  }
}
