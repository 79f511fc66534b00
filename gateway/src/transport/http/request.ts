import type { IncomingMessage } from 'node:http';
import type { Encoding } from '../../core/encodings.ts';
import { Refusal } from '../../core/errors.ts';
import { isJsonType } from '../../core/media-types.ts';
import { readParameters } from '../../core/parameters.ts';
import type { Incoming } from '../../pipeline/pipeline.ts';
import { parseBody, readBody } from './body.ts';
import { type Accepted, readAccept, readAcceptEncoding } from './negotiation.ts';

/** All of a request that its response can depend on, apart from who sent it. */
export interface GraphQLRequest {
  method: string;
  search: string;
  text: string;
  accepted: Accepted;
  encoding: Encoding | undefined;
}

/** Rejects with a `Refusal` if the body is too large or not JSON's type, or if the client can read no response. */
export async function readRequest(request: IncomingMessage, search: string, maxBytes: number): Promise<GraphQLRequest> {
  const { method = 'GET', headers } = request;
  const text = method === 'POST' ? await readBody(request, maxBytes) : '';
  // A form on another site can send other types, but never this one.
  if (method === 'POST' && !isJsonType(headers['content-type'])) {
    throw new Refusal(
      headers['content-type'] ? 415 : 400,
      'BAD_REQUEST',
      'A POST must have the content type application/json, which prevents cross-site request forgery (CSRF).',
    );
  }
  const accepted = readAccept(headers.accept);
  if (!accepted.jsonType && !accepted.stream) {
    throw new Refusal(406, 'BAD_REQUEST', '`Accept` must allow application/json or application/graphql-response+json.');
  }
  return { method, search, text, accepted, encoding: readAcceptEncoding(headers['accept-encoding']) };
}

export function cacheKeyOf({ method, search, text, accepted, encoding }: GraphQLRequest): string {
  return [method, search, accepted.jsonType, accepted.canDefer, encoding, text].join('\n');
}

export function readerOf({ method, search, text, accepted }: GraphQLRequest): Incoming['read'] {
  const body = method === 'POST' ? parseBody(text) : undefined;
  // graphql-sse's client, like graphql-ws's, sends an empty `query` beside a hash.
  if (method === 'POST' && !accepted.jsonType) return (graph) => graph.read(readParameters(body));
  return (graph) => graph.readHttp({ method, search, body });
}
