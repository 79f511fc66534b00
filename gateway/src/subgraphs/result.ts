import type { Warning } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';
import type { HttpReply } from './transport.ts';

export type Data = Record<string, unknown>;

export interface SubgraphResult {
  data?: Data | null | undefined;
  errors?: readonly GraphQLFormattedError[] | undefined;
  extensions?: { warnings?: Warning[]; explain?: { upstreamCalls?: unknown[] } } | undefined;
}

export function isRecord(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Throws, with a reason for the log, unless the subgraph ran the operation or found fault with the client's input. */
export function readResult({ status, text }: HttpReply): SubgraphResult {
  const body = parseJson(text);
  const errors = isRecord(body) && (body.errors ?? []);
  if (!Array.isArray(errors) || !errors.every((error) => typeof error?.message === 'string')) {
    throw new Error(`status ${status} with a body that is not a GraphQL reply`);
  }
  const result = body as SubgraphResult;
  const [first] = result.errors ?? [];
  const hasRun = isRecord(result.data) || (result.data === null && first !== undefined);
  if (hasRun || first?.extensions?.code === 'BAD_USER_INPUT') return result;
  throw new Error(`status ${status} with no data${first ? `: ${first.message}` : ''}`);
}
