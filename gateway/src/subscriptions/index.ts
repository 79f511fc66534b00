import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Client as Caller } from '../core/client.ts';
import type { Gateway } from '../gateway.ts';
import { Connections } from './connections.ts';
import { serveEventStream } from './event-stream.ts';
import { Hub } from './hub.ts';
import { Quota } from './quota.ts';
import { createUpgrade } from './upgrade.ts';

export interface Subscriptions {
  /** Takes over a WebSocket upgrade at `/graphql`. Nothing about it has been checked. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  /** Answers a JSON POST that accepts `text/event-stream`, and has passed the body limit and the rate limit. */
  stream(body: unknown, caller: Caller, response: ServerResponse): Promise<void>;
  /** Ends every open stream, so that the server can drain. */
  close(): Promise<void>;
}

export function createSubscriptions(gateway: Gateway): Subscriptions {
  const quota = new Quota(gateway.runtime);
  const live = { gateway, quota, hub: new Hub(gateway, quota), connections: new Connections(gateway.runtime) };
  return {
    upgrade: createUpgrade(live),
    stream: (body, caller, response) => serveEventStream(live, body, caller, response),
    async close() {
      await live.connections.close();
      live.hub.close();
    },
  };
}
