import { hostname } from 'node:os';
import { EnvHttpProxyAgent, request } from 'undici';

const TIMEOUT_MS = 4000;

let proxied: EnvHttpProxyAgent | undefined;

interface Call {
  body?: string | Buffer | undefined;
  headers?: Record<string, string> | undefined;
}

export class StatusError extends Error {
  readonly status: number;

  constructor(status: number, text: string) {
    super(`status ${status} ${text.replace(/\s+/g, ' ').slice(0, 200)}`.trim());
    this.status = status;
  }
}

/** How a registry tells this gateway from its replicas. */
export const GATEWAY_NAME: string = `${hostname().replace(/[^\w.-]/g, '-')}-${process.pid}`;

/** Resolves to the text of a successful response. Plain HTTP is taken to stay inside the deployment, so it has no proxy. */
export async function callRegistry(url: string, { body, headers }: Call = {}): Promise<string> {
  if (url.startsWith('https:')) proxied ??= new EnvHttpProxyAgent();
  const response = await request(url, {
    method: body === undefined ? 'GET' : 'POST',
    body,
    headers: { 'content-type': 'application/json', 'backline-gateway': GATEWAY_NAME, ...headers },
    signal: AbortSignal.timeout(TIMEOUT_MS),
    dispatcher: url.startsWith('https:') ? proxied : undefined,
  });
  const text = await response.body.text();
  if (response.statusCode >= 300) throw new StatusError(response.statusCode, text);
  return text;
}
