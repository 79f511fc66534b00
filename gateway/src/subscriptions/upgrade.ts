import { type IncomingMessage, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { GRAPHQL_TRANSPORT_WS_PROTOCOL, handleProtocols } from 'graphql-ws';
import { WebSocketServer } from 'ws';
import { Refusal } from '../errors.ts';
import { JSON_TYPE } from '../http/reply.ts';
import type { Live } from './live.ts';
import { SocketSession } from './socket-session.ts';

export type Upgrade = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

function refuse(socket: Duplex, refusal: Refusal): void {
  const body = JSON.stringify({ errors: [refusal] });
  const head = [
    `HTTP/1.1 ${refusal.status} ${STATUS_CODES[refusal.status]}`,
    'connection: close',
    `content-type: ${JSON_TYPE}`,
    `content-length: ${Buffer.byteLength(body)}`,
  ];
  socket.on('error', () => {});
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}

function check({ gateway, connections }: Live, { headers }: IncomingMessage): void {
  if (connections.isClosing) throw new Refusal(503, 'OVERLOADED', 'The gateway is stopping. Try again shortly.');
  // Browsers apply no CORS to WebSockets, so the allow-list is applied here.
  if (!gateway.origins.isAllowed(headers)) {
    throw new Refusal(403, 'FORBIDDEN', 'Pages from this origin may not connect (CORS_ORIGINS).');
  }
  if (!handleProtocols(headers['sec-websocket-protocol'] ?? '')) {
    throw new Refusal(400, 'BAD_REQUEST', `Use the subprotocol ${GRAPHQL_TRANSPORT_WS_PROTOCOL}, as graphql-ws does.`);
  }
}

export function createUpgrade(live: Live): Upgrade {
  const { gateway, quota } = live;
  const server = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    handleProtocols,
    // A message a little over the limit is read, so that its refusal can name the limit and spare the socket.
    maxPayload: 2 * gateway.runtime.settings.MAX_BODY_BYTES,
  });
  return (request, socket, head) => {
    try {
      check(live, request);
      socket.once('close', quota.take(gateway.callers.addressOf(request), 1));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return refuse(socket, error);
    }
    server.handleUpgrade(request, socket, head, (webSocket) => new SocketSession(live, webSocket, request));
  };
}
