import { HEADER, type Warning } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';
import type { SubgraphResponse } from '../core/fetch.ts';
import { isRecord, parseJson } from '../core/json.ts';
import type { HttpResponse } from './http-pool.ts';

const CLIENT_FAULTS = new Set<unknown>(['BAD_USER_INPUT', 'UNAUTHENTICATED', 'FORBIDDEN', 'RATE_LIMITED']);

/** Whether the subgraph declined to act, for a reason that the client can do something about. */
export function isClientFault(error: GraphQLFormattedError | undefined): boolean {
  return CLIENT_FAULTS.has(error?.extensions?.code);
}

function parsed(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

/** Throws, with a reason for the log, unless the subgraph ran the operation or found fault with the client. */
export function readResponse({ status, text }: HttpResponse, knowsViewer: boolean): SubgraphResponse {
  const body = parsed(text);
  const errors = isRecord(body) && (body.errors ?? []);
  if (!Array.isArray(errors) || !errors.every((error) => typeof error?.message === 'string')) {
    throw new Error(`status ${status} with a body that is not a GraphQL response`);
  }
  const response = body as SubgraphResponse;
  const first = response.errors?.[0];
  if (isRecord(response.data) || (response.data === null && first)) return response;
  // A subgraph that is sent no credentials of the client's can only be refusing the gateway's own.
  const refusesGateway = status === 401 && (!knowsViewer || first?.message.includes(HEADER.secret));
  if (!refusesGateway && isClientFault(first)) return response;
  throw new Error(`status ${status} with no data${first ? `: ${first.message}` : ''}`);
}

/** Undefined for anything but a list of tags. */
export function tagsIn(value: unknown): string[] | undefined {
  return Array.isArray(value) && value.every((tag) => typeof tag === 'string') ? value : undefined;
}

/** A limit that one client has reached, such as its share of an upstream's budget, says nothing of the next. */
export function isThrottled(warnings: readonly Warning[] | undefined): boolean {
  return Array.isArray(warnings) && warnings.some((warning) => String(warning?.code).endsWith('RATE_LIMITED'));
}

/** Undefined unless there is an entity, or a null, for each representation. */
export function entitiesIn({ data }: SubgraphResponse, count: number): unknown[] | undefined {
  const entities = data?._entities;
  return Array.isArray(entities) && entities.length === count ? entities : undefined;
}

/** Undefined for an error that is not one entity's. */
export function entityIndexOf({ path }: GraphQLFormattedError, count: number): number | undefined {
  const index = Array.isArray(path) && path[0] === '_entities' ? path[1] : undefined;
  return Number.isInteger(index) && index >= 0 && index < count ? index : undefined;
}
