import type { Warning } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';
import { request } from 'undici';

export interface Operation {
  query: string;
  variables?: Record<string, unknown>;
}

export interface Answer {
  data?: Record<string, unknown> | null;
  errors?: GraphQLFormattedError[];
  extensions?: { warnings?: Warning[] };
}

export type Ask = (operation: Operation, signal?: AbortSignal) => Promise<Answer>;

/** With `client`, it asks as a proxy would for that one of many clients. */
export function askAt(url: string, client?: number): Ask {
  const address = client === undefined ? undefined : `10.${client >> 16}.${(client >> 8) & 255}.${client & 255}`;
  const headers = { 'content-type': 'application/json', accept: 'application/json', 'x-forwarded-for': address };
  return async ({ query, variables }, signal) => {
    const { body } = await request(url, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query, variables }),
      signal,
    });
    return (await body.json()) as Answer;
  };
}

/** Every value at a path such as "songs.artist.name", through any lists, leaving out nulls. */
export function valuesAt({ data }: Pick<Answer, 'data'>, path: string): unknown[] {
  const step = (parents: unknown[], key: string): unknown[] =>
    parents.flatMap((parent) => (parent as Record<string, unknown>)[key] ?? []).filter((value) => value !== null);
  return path.split('.').reduce(step, data ? [data] : []);
}
