import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { nodeHttp } from '@backline/service';
import { GRAPHQL_TRANSPORT_WS_PROTOCOL, handleProtocols } from 'graphql-ws';
import { WebSocketServer } from 'ws';
import { Refusal } from '../../core/errors.ts';
import { JSON_TYPE } from '../../core/media-types.ts';
import type { Origins } from '../../identity/origins.ts';
import type { Connections } from '../../subscriptions/connections.ts';
import type { Quota } from '../../subscriptions/quota.ts';
import { type OperationOptions, operationRunner } from './operation.ts';
import { createProtocol } from './protocol.ts';
import { Session } from './session.ts';

interface Options extends OperationOptions {
  origins: Origins;
  quota: Quota;
  connections: Connections;
  maxBodyValues: number;
  /** How long a new socket has to send `connection_init`. */
  initTimeoutMs: number;
}

function refuse(socket: Duplex, refusal: Refusal): void {
  const body = JSON.stringify({ errors: refusal.errors });
  const head = [
    `HTTP/1.1 ${refusal.status} ${nodeHttp.STATUS_CODES[refusal.status]}`,
    'connection: close',
    `content-type: ${JSON_TYPE}`,
    `content-length: ${Buffer.byteLength(body)}`,
  ];
  socket.on('error', () => {});
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}

function check({ origins, connections }: Options, { headers }: IncomingMessage): void {
  if (connections.isClosing) throw new Refusal(503, 'OVERLOADED', 'The gateway is stopping. Try again shortly.');
  // Browsers apply no CORS to WebSockets, so the allow-list is applied here.
  if (!origins.isAllowed(headers)) {
    throw new Refusal(403, 'FORBIDDEN', 'Pages from this origin may not connect (CORS_ORIGINS).');
  }
  if (!handleProtocols(headers['sec-websocket-protocol'] ?? '')) {
    throw new Refusal(400, 'BAD_REQUEST', `Use the subprotocol ${GRAPHQL_TRANSPORT_WS_PROTOCOL}, as graphql-ws does.`);
  }
}

/** Returns the listener for a server's `upgrade` event. */
export function createUpgrade(options: Options): (request: IncomingMessage, socket: Duplex, head: Buffer) => void {
  const { clients, quota, connections, logger } = options;
  const protocol = createProtocol(operationRunner(options), options.initTimeoutMs);
  const server = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    handleProtocols,
    // A message a little over the limit is read, so that its refusal can name the limit and spare the socket.
    maxPayload: 2 * options.maxBodyBytes,
    // graphql-ws must finish with one message before the next, or it confuses two operations that use one id in turn.
    allowSynchronousEvents: false,
  });
  return (request, socket, head) => {
    try {
      check(options, request);
      socket.once('close', quota.take(clients.addressOf(request), 1));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return refuse(socket, error);
    }
    server.handleUpgrade(request, socket, head, (webSocket) => {
      new Session(webSocket, request, connections, logger).speak(protocol, options.maxBodyValues);
    });
  };
}
