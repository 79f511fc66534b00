import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Caller } from '../clients/callers.ts';
import type { Gateway } from '../gateway.ts';

export interface Subscriptions {
  /** Takes over a WebSocket upgrade at `/graphql`. Nothing about it has been checked. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  /** Answers a JSON POST that accepts `text/event-stream`, and has passed the body limit and the rate limit. */
  stream(body: unknown, caller: Caller, response: ServerResponse): Promise<void>;
  /** Ends every open stream, so that the server can drain. */
  close(): Promise<void>;
}

export function createSubscriptions(_gateway: Gateway): Subscriptions {
  return {
    upgrade: (_request, socket) => void socket.destroy(),
    stream: async (_body, _caller, response) => void response.writeHead(406).end(),
    close: async () => {},
  };
}
