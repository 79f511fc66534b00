import type { Warning } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';

export interface Operation {
  query: string;
  variables?: Record<string, unknown>;
}

export interface Answer {
  data?: Record<string, unknown> | null;
  errors?: GraphQLFormattedError[];
  extensions?: { warnings?: Warning[] };
}

/** Every value at a path such as "songs.artist.name", through any lists, leaving out nulls. */
export function valuesAt({ data }: Pick<Answer, 'data'>, path: string): unknown[] {
  const step = (parents: unknown[], key: string): unknown[] =>
    parents.flatMap((parent) => (parent as Record<string, unknown>)[key] ?? []).filter((value) => value !== null);
  return path.split('.').reduce(step, data ? [data] : []);
}
