import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen, toError } from '@backline/service';
import { type Api, type ApiRequest, text } from './api.ts';
import type { Call, CallLog } from './call-log.ts';
import { type Fault, send, sendFault } from './faults.ts';

export interface HostOptions {
  name: string;
  api: Api;
  /** Each call goes into all of them. The first is its upstream's, which limits on concurrency apply to. */
  logs: CallLog[];
  enforceLimits: boolean;
}

/** Longer than any client keeps an idle connection, so that none is closed just as it is reused. */
const KEEP_ALIVE_MS = 120_000;

function requestOf({ url = '/', headers }: IncomingMessage): ApiRequest {
  const [path = '/', ...search] = url.split('?');
  return { path, query: Object.fromEntries(new URLSearchParams(search.join('?'))), headers };
}

/** An HTTP server for one API, which can be slowed, held or broken. */
export class Host {
  origin = '';
  delayMs = 0;
  /** Responses wait for this. */
  gate: Promise<void> | undefined;
  readonly #options: HostOptions;
  readonly #server: Server;
  #address = { port: 0, host: '' };
  #fault: Fault | undefined;
  #faultsLeft = 0;

  constructor(options: HostOptions) {
    this.#options = options;
    this.#server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
      this.#serve(requestOf(request), response).catch((error) => send(response, text(toError(error).message, 500)));
    });
  }

  async open(port: number, host: string): Promise<void> {
    this.origin = await listen(this.#server, port, host);
    this.#address = { port: Number(new URL(this.origin).port), host };
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }

  async setFault(fault: Fault | undefined, times: number): Promise<void> {
    const wasRefusing = this.#fault === 'refused';
    this.#fault = fault;
    this.#faultsLeft = times;
    if (fault === 'refused') await this.close();
    else if (wasRefusing) await this.open(this.#address.port, this.#address.host);
  }

  async #serve(request: ApiRequest, response: ServerResponse): Promise<void> {
    const { api, logs, enforceLimits } = this.#options;
    this.#record(request, response);
    const fault = this.#faultsLeft-- > 0 ? this.#fault : undefined;
    const refusal = enforceLimits ? api.throttle?.(request, logs[0]?.inFlight ?? 0) : undefined;
    const delay = this.delayMs > 0 ? sleep(this.delayMs, undefined, { ref: false }) : undefined;
    // Made during the delay, so that a call takes the delay and no more.
    const answer = refusal ?? api.answer(request);
    await Promise.all([delay, this.gate]);
    if (response.destroyed) return;
    if (fault === undefined) send(response, answer);
    else sendFault(fault, api, request, response);
  }

  #record(request: ApiRequest, response: ServerResponse): void {
    const { name, logs } = this.#options;
    const call: Call = { ...request, host: name, at: Date.now(), isOpen: true };
    for (const log of logs) log.begin(call);
    response.on('close', () => {
      call.isOpen = false;
      if (response.headersSent) call.status = response.statusCode;
      for (const log of logs) log.end();
    });
  }
}
