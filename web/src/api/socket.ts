import { makeVar } from '@apollo/client';
import { createClient } from 'graphql-ws';
import { SOCKET_ENDPOINT } from '../browser/site.ts';
import { retryWait } from './backoff.ts';
import { localeHeaders } from './locale.ts';

const PING_EVERY_MS = 15_000;
const PONG_WAIT_MS = 5_000;

export const isConnected = makeVar(false);

let pongTimer: ReturnType<typeof setTimeout> | undefined;

/** Opens with the first subscription, and reconnects for as long as there is one. The cookie rides on its upgrade. */
export const socket = createClient({
  url: SOCKET_ENDPOINT,
  // A browser sets no headers on a WebSocket.
  connectionParams: () => localeHeaders(),
  retryAttempts: Number.POSITIVE_INFINITY,
  shouldRetry: () => true,
  retryWait,
  keepAlive: PING_EVERY_MS,
  on: {
    connected: () => isConnected(true),
    closed: () => {
      clearTimeout(pongTimer);
      isConnected(false);
    },
    // A network that vanishes closes nothing, so only a missing pong shows it.
    ping: (received) => {
      if (!received) pongTimer = setTimeout(() => socket.terminate(), PONG_WAIT_MS);
    },
    pong: (received) => {
      if (received) clearTimeout(pongTimer);
    },
  },
});
