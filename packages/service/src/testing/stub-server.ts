import { createServer, type IncomingHttpHeaders } from 'node:http';
import { listen } from '../listen.ts';

export interface StubRequest {
  /** The path and query exactly as they were sent. */
  rawUrl: string;
  url: URL;
  headers: IncomingHttpHeaders;
}

export interface StubReply {
  status?: number;
  headers?: Record<string, string>;
  /** Text is sent as it is, and anything else as JSON. */
  body?: unknown;
}

export interface StubServer {
  origin: string;
  requests: StubRequest[];
  close(): Promise<void>;
}

/** A loopback server that gives a client exactly the responses that a test wants it to see. */
export async function stubServer(
  answer: (request: StubRequest) => StubReply | Promise<StubReply>,
): Promise<StubServer> {
  const requests: StubRequest[] = [];
  const server = createServer(async ({ url: rawUrl = '/', headers }, response) => {
    const request = { rawUrl, url: new URL(origin + rawUrl), headers };
    requests.push(request);
    const { status = 200, headers: replyHeaders, body = '' } = await answer(request);
    response.writeHead(status, replyHeaders).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  const origin = await listen(server, 0, '127.0.0.1');
  return {
    origin,
    requests,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
