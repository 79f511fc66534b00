import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { headerValue, toError } from '@backline/service';
import { Fault } from '../faults.ts';
import type { UpstreamRuntime } from '../settings.ts';
import { Connections } from './connections.ts';
import type { UpstreamResponse } from './response.ts';

export interface Target {
  /** An origin, perhaps with a path prefix. */
  baseUrl: string;
  /** Sent exactly as given, so encode each segment that is not a constant. */
  path: string;
  /** Undefined values are left out. */
  query?: Record<string, string | number | undefined>;
  headers?: Record<string, string>;
}

const UNREACHABLE_CODES = new Set(['ENOTFOUND', 'EAI_AGAIN', 'ECONNREFUSED', 'ENETUNREACH', 'EHOSTUNREACH']);
const unzip = promisify(gunzip);

export function encodeComponent(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}

export function pathAndQuery({ path, query = {} }: Target): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encodeComponent(String(value))}`,
  );
  return pairs.length > 0 ? `${path}?${pairs.join('&')}` : path;
}

const tooLarge = (): Fault => new Fault('down', 'the response is too large');

/** undici's own cap does not apply to what a proxy forwards. */
async function readAtMost(body: AsyncIterable<Buffer>, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function asFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  const { code = '', message } = toError(thrown) as NodeJS.ErrnoException;
  if (code === 'ERR_BUFFER_TOO_LARGE') return tooLarge();
  return new Fault('transient', code || message, { isUnreachable: UNREACHABLE_CODES.has(code) });
}

/** GET over kept-alive connections. It follows no redirect, which could carry a key to another host. */
export class Transport {
  readonly #connections: Connections;
  readonly #headers: Record<string, string>;
  readonly #maxBytes: number;

  constructor(runtime: UpstreamRuntime, maxBytes: number) {
    this.#maxBytes = maxBytes;
    this.#connections = new Connections(runtime);
    this.#headers = {
      accept: 'application/json',
      'accept-encoding': 'gzip',
      'user-agent': `Backline/0.1 (${runtime.settings.CONTACT ?? 'a GraphQL graph for music'})`,
    };
  }

  async get(target: Target, signal: AbortSignal): Promise<UpstreamResponse> {
    const { origin, hostname, pathname } = new URL(target.baseUrl);
    try {
      const { statusCode, headers, body } = await this.#connections.to(hostname).request({
        origin,
        // Not by way of URL, which would take a song named ".." for a step up the path.
        path: pathname.replace(/\/$/, '') + pathAndQuery(target),
        method: 'GET',
        headers: { ...this.#headers, ...target.headers },
        signal,
      });
      const bytes = await readAtMost(body, this.#maxBytes);
      const isZipped = bytes.length > 0 && headerValue(headers, 'content-encoding') === 'gzip';
      const plain = isZipped ? await unzip(bytes, { maxOutputLength: this.#maxBytes }) : bytes;
      return { status: statusCode, headers, text: new TextDecoder().decode(plain) };
    } catch (error) {
      throw asFault(error);
    }
  }
}
