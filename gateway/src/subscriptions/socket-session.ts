import type { IncomingMessage } from 'node:http';
import type { GraphQLFormattedError } from 'graphql';
import { CloseCode, type Message, MessageType, parseMessage, type SubscribeMessage } from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { Client as Caller } from '../core/client.ts';
import { INTERNAL_ERROR, Refusal } from '../errors.ts';
import { tooLarge } from '../http/body.ts';
import { isRecord } from '../subgraphs/result.ts';
import { type Connection, GOODBYE_MS } from './connections.ts';
import type { Sink } from './hub.ts';
import type { Live } from './live.ts';
import { readParameters } from './parameters.ts';

const GOING_AWAY = 1001;
/** Every event repeats the id. Clients use UUIDs or counters. */
const LONGEST_ID = 256;
/** What an HTTP header could have carried, since that is how it reaches a subgraph. */
const HEADER_VALUE = /^[ -~]{1,8192}$/;
/** Stands for a token that cannot be sent on, and fails as any bad token does. */
const UNREADABLE_TOKEN = 'unreadable';

interface Operation {
  stop?: () => void;
}

/** As `authorization` in any letter case, alone or under `headers`, as IDEs send it. */
function authorizationIn(parameters: unknown): string | undefined {
  if (!isRecord(parameters)) return undefined;
  const entries = [parameters, parameters.headers].filter(isRecord).flatMap((source) => Object.entries(source));
  const value = entries.find(([name, value]) => value && name.toLowerCase() === 'authorization')?.[1];
  if (value === undefined) return undefined;
  return typeof value === 'string' && HEADER_VALUE.test(value) ? value : UNREADABLE_TOKEN;
}

function messageIn(data: Buffer): Message | undefined {
  try {
    return parseMessage(data.toString());
  } catch {
    return undefined;
  }
}

/**
 * One client's graphql-transport-ws session. The library's own server is not used because it serialises each event
 * again for each subscriber, and queues without limit for one that does not read.
 */
export class SocketSession implements Connection {
  readonly transport = 'websocket';
  readonly #live: Live;
  readonly #socket: WebSocket;
  readonly #request: IncomingMessage;
  readonly #operations = new Map<string, Operation>();
  #timer: NodeJS.Timeout;
  #authorization: string | undefined;
  #isInitialised = false;
  #hasAnswered = true;
  #isLeaving = false;
  #running = 0;

  constructor(live: Live, socket: WebSocket, request: IncomingMessage) {
    this.#live = live;
    this.#socket = socket;
    this.#request = request;
    this.#timer = setTimeout(
      () => this.#close(CloseCode.ConnectionInitialisationTimeout, 'Connection initialisation timeout'),
      live.gateway.runtime.settings.REQUEST_TIMEOUT_MS,
    );
    live.connections.add(this);
    socket.on('message', (data: Buffer) => this.#receive(data));
    socket.on('ping', () => this.#isWritable());
    socket.on('pong', () => {
      this.#hasAnswered = true;
    });
    // A bad or oversized frame. `ws` closes the socket with the fitting code.
    socket.on('error', () => {});
    socket.once('close', () => {
      clearTimeout(this.#timer);
      for (const id of this.#operations.keys()) this.#stop(id);
      live.connections.remove(this);
    });
  }

  get unsentBytes(): number {
    return this.#socket.bufferedAmount;
  }

  beat(): void {
    if (this.#hasAnswered) this.#socket.ping();
    else this.destroy();
    this.#hasAnswered = false;
  }

  /** Operations under way are answered first: a client sends any other again, which would repeat a mutation. */
  sendAway(): void {
    this.#isLeaving = true;
    if (this.#running === 0) this.#close(GOING_AWAY, 'The gateway is stopping');
  }

  destroy(): void {
    this.#socket.terminate();
  }

  #receive(data: Buffer): void {
    if (this.#socket.readyState !== this.#socket.OPEN) return;
    const message = messageIn(data);
    switch (message?.type) {
      case MessageType.ConnectionInit:
        this.#initialise(message.payload);
        break;
      case MessageType.Subscribe:
        this.#start(message, data.length);
        break;
      case MessageType.Complete:
        this.#stop(message.id);
        break;
      case MessageType.Ping:
        this.#send('{"type":"pong"}');
        break;
      case MessageType.Pong:
        break;
      default:
        this.#close(CloseCode.BadRequest, 'Invalid message received');
    }
  }

  #initialise(parameters: unknown): void {
    if (this.#isInitialised) {
      this.#close(CloseCode.TooManyInitialisationRequests, 'Too many initialisation requests');
      return;
    }
    clearTimeout(this.#timer);
    this.#isInitialised = true;
    this.#authorization = authorizationIn(parameters);
    this.#send('{"type":"connection_ack"}');
  }

  #start({ id, payload }: SubscribeMessage, bytes: number): void {
    if (!this.#isInitialised) this.#close(CloseCode.Unauthorized, 'Unauthorized');
    else if (id.length > LONGEST_ID) this.#close(CloseCode.BadRequest, `An id is at most ${LONGEST_ID} characters`);
    else if (this.#operations.has(id)) this.#close(CloseCode.SubscriberAlreadyExists, 'Subscriber already exists');
    else if (!this.#isLeaving) void this.#serve(id, payload, bytes);
  }

  async #serve(id: string, payload: unknown, bytes: number): Promise<void> {
    const { gateway, hub } = this.#live;
    const { settings, logger } = gateway.runtime;
    const startedAt = performance.now();
    const operation: Operation = {};
    const sink = this.#sinkFor(id, operation);
    this.#operations.set(id, operation);
    this.#running += 1;
    const caller: Caller = await gateway.callers.identify(this.#request, this.#authorization);
    try {
      await gateway.rateLimit.count(caller);
      if (bytes > settings.MAX_BODY_BYTES) throw tooLarge(settings.MAX_BODY_BYTES, bytes);
      const { result, route } = await hub.run(readParameters(payload), caller);
      if (this.#operations.get(id) !== operation) return;
      if (route) operation.stop = hub.open(route, caller, sink);
      else if (result.data === undefined) sink.refuse(result.errors ?? []);
      else {
        sink.next(JSON.stringify(result));
        sink.complete();
      }
    } catch (err) {
      if (!(err instanceof Refusal)) logger.error({ err, requestId: caller.requestId }, 'An operation failed');
      const error = err instanceof Refusal ? err.toJSON() : INTERNAL_ERROR;
      const [errorCodes, durationMs] = [[String(error.extensions?.code)], performance.now() - startedAt];
      gateway.monitor.request({ caller, operation: undefined, errorCodes, isCached: false, durationMs });
      sink.refuse([error]);
    } finally {
      this.#running -= 1;
      if (this.#isLeaving) this.sendAway();
    }
  }

  #sinkFor(id: string, operation: Operation): Sink {
    const opening = `{"id":${JSON.stringify(id)},"type":"next","payload":`;
    const end = (type: MessageType, payload?: readonly GraphQLFormattedError[]): void => {
      // The client may have stopped it, and even given its id to another.
      if (this.#operations.get(id) !== operation) return;
      this.#operations.delete(id);
      this.#send(JSON.stringify({ id, type, payload }));
    };
    return {
      next: (result) => this.#send(`${opening}${result}}`),
      complete: () => end(MessageType.Complete),
      refuse: (errors) => end(MessageType.Error, errors),
    };
  }

  #stop(id: string): void {
    this.#operations.get(id)?.stop?.();
    this.#operations.delete(id);
  }

  #isWritable(): boolean {
    return this.#socket.readyState === this.#socket.OPEN && this.#live.connections.keepsUp(this);
  }

  #send(message: string): void {
    if (this.#isWritable()) this.#socket.send(message);
  }

  #close(code: number, reason: string): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.destroy(), GOODBYE_MS).unref();
    this.#socket.close(code, reason);
  }
}
