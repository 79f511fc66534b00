import { once } from 'node:events';
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { composeServices } from '@apollo/composition';
import { openRuntime } from '@backline/service/testing';
import { parse } from 'graphql';
import { createClient as createSseClient } from 'graphql-sse';
import { createClient as createSocketClient } from 'graphql-ws';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { settings, startGateway } from '../../src/index.ts';
import { library } from '../support/library.ts';
import { startSubgraph } from '../support/subgraph-server.ts';
import { NOTICE_BOARD_SDL, startNoticeBoard } from './notice-board.ts';

export const TRANSPORTS = ['websocket', 'sse'];
export const TEXT = 'subscription { noticed { text } }';

const briefly = () => new Promise((resolve) => setTimeout(resolve, 20));

export function compose(boardSdl = NOTICE_BOARD_SDL, boardUrl = 'http://127.0.0.1:1') {
  const { supergraphSdl, errors } = composeServices([
    { name: 'shelf', url: 'http://127.0.0.1:1', typeDefs: library.shelf.typeDefs },
    { name: 'community', url: boardUrl, typeDefs: parse(boardSdl) },
  ]);
  if (errors) throw errors[0];
  return supergraphSdl;
}

const SUPERGRAPH = compose();

function clientFor(transport, url, { headers = {}, connectionParams }) {
  if (transport === 'sse') return createSseClient({ url, headers, retry: briefly, retryAttempts: 1000 });
  return createSocketClient({
    url: url.replace('http', 'ws'),
    connectionParams,
    retryWait: briefly,
    retryAttempts: 1000,
    shouldRetry: () => true,
    webSocketImpl: class extends WebSocket {
      constructor(address, protocol) {
        super(address, protocol, { headers });
      }
    },
  });
}

/** A gateway in this process, in front of the notice board and the library's shelf. */
export async function openLive(environment = {}) {
  const { safelist, boardSdl, ...given } = environment;
  const [board, shelf] = await Promise.all([startNoticeBoard(boardSdl), startSubgraph(library.shelf)]);
  const folder = mkdtempSync(join(tmpdir(), 'backline-live-'));
  const write = (name, text) => {
    writeFileSync(join(folder, 'next'), text);
    renameSync(join(folder, 'next'), join(folder, name));
    return join(folder, name);
  };
  const all = {
    SUPERGRAPH: write('supergraph.graphql', boardSdl ? compose(boardSdl) : SUPERGRAPH),
    SUPERGRAPH_POLL_MS: '20',
    SAFELIST: safelist && write('manifest.json', JSON.stringify(safelist)),
    SUBGRAPH_SECRET: 'between us',
    SHELF_SUBGRAPH_URL: shelf.url,
    COMMUNITY_SUBGRAPH_URL: board.url,
    MAX_EVENT_LOOP_DELAY_MS: '0',
    ...given,
  };
  let runtime = await openRuntime(settings, { ...all, PORT: '0' });
  const origin = await startGateway(runtime);
  const url = `${origin}/graphql`;
  const cleanUps = [];
  onTestFinished(async () => {
    await Promise.allSettled(cleanUps.map(async (cleanUp) => cleanUp()));
    await runtime.close();
    await Promise.all([board.stop(), shelf.stop()]);
    rmSync(folder, { recursive: true });
  });

  const metric = async (name) =>
    (await runtime.metrics.registry.getSingleMetric(`backline_gateway_${name}`).get()).values[0]?.value ?? 0;

  return {
    board,
    shelf,
    url,
    metric,
    logs: () => runtime.logs,
    stop: () => runtime.close(),
    async start() {
      runtime = await openRuntime(settings, { ...all, PORT: new URL(origin).port });
      await startGateway(runtime);
    },
    publish: (supergraph) => write('supergraph.graphql', supergraph),

    /** Waits until the gateway has that many subscribers, and the board that many subscriptions. */
    async settled(subscribers, held = 1, topic = 'news') {
      const counts = async () => [await metric('subscribers'), board.held(topic)];
      await expect.poll(counts, { interval: 5 }).toEqual([subscribers, held]);
    },

    /** Subscribes with the real client. `results` has everything it is told, a refusal included. */
    subscribe(transport, request, options = {}) {
      const client = clientFor(transport, url, options);
      const subscriber = {
        results: [],
        isEnded: false,
        async received(count) {
          await expect.poll(() => subscriber.results.length, { interval: 5 }).toBeGreaterThanOrEqual(count);
          return subscriber.results;
        },
        async ended() {
          await expect.poll(() => subscriber.isEnded, { interval: 5 }).toBe(true);
          return subscriber.results;
        },
      };
      subscriber.leave = client.subscribe(typeof request === 'string' ? { query: request } : request, {
        next: (result) => subscriber.results.push(result),
        error(errors) {
          subscriber.results.push({ errors });
          subscriber.isEnded = true;
        },
        complete() {
          subscriber.isEnded = true;
        },
      });
      cleanUps.push(() => client.dispose());
      return subscriber;
    },

    /** A bare socket, for what the real client never does. */
    async socket(options = {}, protocol = 'graphql-transport-ws') {
      const socket = new WebSocket(url.replace('http', 'ws'), protocol, options);
      const messages = [];
      socket.on('message', (data) => messages.push(JSON.parse(data)));
      const closed = new Promise((resolve) => socket.once('close', resolve));
      await once(socket, 'open');
      cleanUps.push(() => socket.terminate());
      const say = (...all) => {
        for (const message of all) socket.send(JSON.stringify(message));
      };
      return { socket, messages, closed, say };
    },
  };
}
