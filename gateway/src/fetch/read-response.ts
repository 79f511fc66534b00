import { HEADER } from '@backline/service';
import type { SubgraphResponse } from '../core/fetch.ts';
import { isRecord } from '../core/json.ts';
import type { HttpResponse } from './connections.ts';

/** With one of these a subgraph may refuse a whole request, and the client can do something about it. */
const CLIENT_FAULTS = new Set<unknown>(['BAD_USER_INPUT', 'UNAUTHENTICATED', 'FORBIDDEN', 'RATE_LIMITED']);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Throws, with a reason for the log, unless the subgraph ran the operation or found fault with the client. */
export function readResponse({ status, text }: HttpResponse, knowsViewer: boolean): SubgraphResponse {
  const body = parseJson(text);
  const errors = isRecord(body) && (body.errors ?? []);
  if (!Array.isArray(errors) || !errors.every((error) => typeof error?.message === 'string')) {
    throw new Error(`status ${status} with a body that is not a GraphQL response`);
  }
  const response = body as SubgraphResponse;
  const first = response.errors?.[0];
  if (isRecord(response.data) || (response.data === null && first)) return response;
  // A subgraph that is sent no credentials of the client's can only be refusing the gateway's own.
  const refusesGateway = status === 401 && (!knowsViewer || first?.message.includes(HEADER.secret));
  if (!refusesGateway && CLIENT_FAULTS.has(first?.extensions?.code)) return response;
  throw new Error(`status ${status} with no data${first ? `: ${first.message}` : ''}`);
}
