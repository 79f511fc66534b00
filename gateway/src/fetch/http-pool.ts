import type { IncomingHttpHeaders } from 'node:http';
import { type Dispatcher, Pool } from 'undici';
import { MEGABYTE } from '../core/byte-cache.ts';
import type { Cancellation } from '../core/cancellation.ts';

const LARGEST_RESPONSE_BYTES = 32 * MEGABYTE;
/** Below the five seconds after which a plain Node server closes an idle connection. */
const KEEP_ALIVE_MS = 4000;

export interface HttpResponse {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
}

export class Timeout extends Error {}

/** Gathers one response. undici's `request` would build a stream and an abort signal for each. */
class Collector implements Dispatcher.DispatchHandler {
  readonly #outcome = Promise.withResolvers<HttpResponse>();
  readonly #chunks: Buffer[] = [];
  readonly #timer: NodeJS.Timeout;
  #controller: Dispatcher.DispatchController | undefined;
  #failure: Error | undefined;
  #status = 0;
  #headers: IncomingHttpHeaders = {};
  #bytes = 0;
  #isSettled = false;

  constructor(timeoutMs: number, cancellation: Cancellation | undefined) {
    this.#timer = setTimeout(() => this.#giveUp(new Timeout(`no response within ${timeoutMs} ms`)), timeoutMs);
    cancellation?.onAbort(() => {
      if (!this.#isSettled) this.#giveUp(new Error('the client has left'));
    });
  }

  get response(): Promise<HttpResponse> {
    return this.#outcome.promise;
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller;
    // It was given up while it waited for a connection.
    if (this.#failure) controller.abort(this.#failure);
  }

  onResponseStart(_controller: unknown, status: number, headers: IncomingHttpHeaders): void {
    this.#status = status;
    this.#headers = headers;
  }

  onResponseData(_controller: unknown, chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#bytes += chunk.length;
    if (this.#bytes > LARGEST_RESPONSE_BYTES)
      this.#giveUp(new Error(`the response is over ${LARGEST_RESPONSE_BYTES} bytes`));
  }

  onResponseEnd(): void {
    this.#isSettled = true;
    clearTimeout(this.#timer);
    const text = String(this.#chunks.length === 1 ? this.#chunks[0] : Buffer.concat(this.#chunks));
    this.#chunks.length = 0;
    this.#outcome.resolve({ status: this.#status, headers: this.#headers, text });
  }

  onResponseError(_controller: unknown, error: Error): void {
    this.#isSettled = true;
    clearTimeout(this.#timer);
    this.#outcome.reject(error);
  }

  #giveUp(failure: Error): void {
    this.#failure = failure;
    this.onResponseError(undefined, failure);
    this.#controller?.abort(failure);
  }
}

/** Kept-alive connections to one address. */
export class HttpPool {
  readonly #open: () => Pool;
  readonly #path: string;
  #pool: Pool;
  #isReleased = false;

  constructor(url: string, connections: number) {
    const { origin, pathname, search } = new URL(url);
    const options = { connections, keepAliveTimeout: KEEP_ALIVE_MS, headersTimeout: 0, bodyTimeout: 0 };
    this.#path = pathname + search;
    this.#open = () => new Pool(origin, options);
    this.#pool = this.#open();
  }

  /** The deadline covers the wait for a connection, and the whole response. */
  post(
    body: string,
    headers: Record<string, string | undefined>,
    timeoutMs: number,
    cancellation?: Cancellation,
  ): Promise<HttpResponse> {
    return this.#send({ method: 'POST', path: this.#path, headers, body }, timeoutMs, cancellation);
  }

  get(path: string, timeoutMs: number): Promise<HttpResponse> {
    return this.#send({ method: 'GET', path }, timeoutMs);
  }

  /** Closes each connection as its call ends. A later call still works, on a connection that is not kept. */
  release(): void {
    this.#isReleased = true;
    this.#pool.close(() => {});
  }

  /** Ends the calls in flight too. */
  destroy(): Promise<void> {
    return this.#pool.destroy();
  }

  #send(request: Dispatcher.DispatchOptions, timeoutMs: number, cancellation?: Cancellation): Promise<HttpResponse> {
    const collector = new Collector(timeoutMs, cancellation);
    if (this.#isReleased) this.#pool = this.#open();
    this.#pool.dispatch(request, collector);
    if (this.#isReleased) this.release();
    return collector.response;
  }
}

/** Whether the other end had closed a kept-alive connection, as it does when it restarts. */
export function isDroppedConnection(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'UND_ERR_SOCKET' || code === 'ECONNRESET' || code === 'EPIPE';
}

/** Whether nothing listens there, so that the request cannot have arrived. */
export function isRefusedConnection(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'ECONNREFUSED' || code === 'ENOTFOUND';
}
