import type { IncomingHttpHeaders } from 'node:http';
import { type Dispatcher, Pool } from 'undici';
import { MEGABYTE } from '../config.ts';

const LARGEST_REPLY_BYTES = 32 * MEGABYTE;
/** Below the five seconds after which a plain Node server closes an idle connection. */
const KEEP_ALIVE_MS = 4000;

export interface HttpReply {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
}

/** Gathers one reply. undici's `request` would build a stream and an abort signal for each. */
class Collector implements Dispatcher.DispatchHandler {
  readonly #outcome = Promise.withResolvers<HttpReply>();
  readonly #chunks: Buffer[] = [];
  readonly #timer: NodeJS.Timeout;
  #controller: Dispatcher.DispatchController | undefined;
  #failure: Error | undefined;
  #status = 0;
  #headers: IncomingHttpHeaders = {};
  #bytes = 0;

  constructor(timeoutMs: number) {
    this.#timer = setTimeout(() => this.#giveUp(new Error(`no reply within ${timeoutMs} ms`)), timeoutMs);
  }

  get reply(): Promise<HttpReply> {
    return this.#outcome.promise;
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller;
    // The deadline passed while the request waited for a connection.
    if (this.#failure) controller.abort(this.#failure);
  }

  onResponseStart(_controller: unknown, status: number, headers: IncomingHttpHeaders): void {
    this.#status = status;
    this.#headers = headers;
  }

  onResponseData(_controller: unknown, chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#bytes += chunk.length;
    if (this.#bytes > LARGEST_REPLY_BYTES) this.#giveUp(new Error(`the reply is over ${LARGEST_REPLY_BYTES} bytes`));
  }

  onResponseEnd(): void {
    clearTimeout(this.#timer);
    const text = String(this.#chunks.length === 1 ? this.#chunks[0] : Buffer.concat(this.#chunks));
    this.#outcome.resolve({ status: this.#status, headers: this.#headers, text });
  }

  onResponseError(_controller: unknown, error: Error): void {
    clearTimeout(this.#timer);
    this.#outcome.reject(error);
  }

  #giveUp(failure: Error): void {
    this.#failure = failure;
    this.onResponseError(undefined, failure);
    this.#controller?.abort(failure);
  }
}

/** The connections to one subgraph. */
export class Transport {
  readonly #pool: Pool;
  readonly #path: string;

  constructor(url: string, connections: number) {
    const { origin, pathname, search } = new URL(url);
    this.#path = pathname + search;
    this.#pool = new Pool(origin, { connections, keepAliveTimeout: KEEP_ALIVE_MS, headersTimeout: 0, bodyTimeout: 0 });
  }

  /** The deadline covers the wait for a connection, and the whole reply. */
  post(body: string, headers: Record<string, string | undefined>, timeoutMs: number): Promise<HttpReply> {
    return this.#send({ method: 'POST', path: this.#path, headers, body }, timeoutMs);
  }

  get(path: string, timeoutMs: number): Promise<HttpReply> {
    return this.#send({ method: 'GET', path }, timeoutMs);
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }

  #send(request: Dispatcher.DispatchOptions, timeoutMs: number): Promise<HttpReply> {
    const collector = new Collector(timeoutMs);
    this.#pool.dispatch(request, collector);
    return collector.reply;
  }
}

/** Whether the other end had closed a kept-alive connection, as it does when it restarts. */
export function isDroppedConnection(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'UND_ERR_SOCKET' || code === 'ECONNRESET' || code === 'EPIPE';
}
