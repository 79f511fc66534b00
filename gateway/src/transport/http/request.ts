import type { IncomingMessage } from 'node:http';
import type { Encoding } from '../../core/encodings.ts';
import { Refusal } from '../../core/errors.ts';
import { isJsonType } from '../../core/media-types.ts';
import type { GraphQLParameters } from '../../core/operation.ts';
import { parseClientJson, parseSearch, readParameters } from '../../core/parameters.ts';
import { readBody } from './body.ts';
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
  if (method !== 'POST' && method !== 'GET') {
    throw Object.assign(new Refusal(405, 'BAD_REQUEST', 'The method must be GET or POST.'), { allow: 'GET, POST' });
  }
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

export function parametersOf({ method, search, text }: GraphQLRequest, maxValues: number): GraphQLParameters {
  return readParameters(method === 'POST' ? parseClientJson(text, maxValues) : parseSearch(search, maxValues));
}
