import type { z } from 'zod';
import { badInput } from '../errors.ts';

export interface PageInfo {
  hasNextPage: boolean;
  hasPreviousPage: boolean;
  startCursor: string | null;
  endCursor: string | null;
}

export interface Connection<Edge> {
  edges: Edge[];
  pageInfo: PageInfo;
}

/** `list` names the list that the cursor belongs to, so that another list's cursor is refused. */
export function encodeCursor(list: string, position: unknown): string {
  return Buffer.from(JSON.stringify([list, position])).toString('base64url');
}

export function decodeCursor<Position>(list: string, cursor: string, shape: z.ZodType<Position>): Position {
  try {
    const [, position] = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (encodeCursor(list, position) === cursor) return shape.parse(position);
  } catch {
    // Whatever is wrong with it, the client's remedy is the same.
  }
  throw badInput('after', 'must be a cursor from an earlier page of the same list');
}

/** Takes up to `first + 1` edges: the extra one only shows that there is a next page. */
export function toConnection<Edge extends { cursor: string }>(
  candidates: readonly Edge[],
  { first, after }: { first: number; after?: string | null | undefined },
): Connection<Edge> {
  const edges = candidates.slice(0, first);
  return {
    edges,
    pageInfo: {
      hasNextPage: candidates.length > first,
      hasPreviousPage: after != null,
      startCursor: edges[0]?.cursor ?? null,
      endCursor: edges.at(-1)?.cursor ?? null,
    },
  };
}
