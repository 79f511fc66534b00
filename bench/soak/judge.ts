import { z } from 'zod';
import type { Component } from './site.ts';

const COMMUNITY_FIELDS = ['me', 'likes', 'isLiked', 'comments', 'addComment'];

/** The fields of the soak's operations that each component's outage may cost. Nothing depends on Redis. */
const FIELDS: Record<Component, string[]> = {
  // Community asks the catalog whether a song exists before it takes a comment.
  catalog: ['song', 'artist', 'addComment'],
  content: ['lyrics'],
  events: ['events'],
  weather: ['weather'],
  profiles: ['biography'],
  community: COMMUNITY_FIELDS,
  postgres: COMMUNITY_FIELDS,
  redis: [],
};

const responseShape = z.object({
  data: z.record(z.string(), z.unknown()),
  errors: z
    .array(
      z.object({
        message: z.string(),
        path: z.array(z.union([z.string(), z.number()])).min(1),
        extensions: z.object({ code: z.string(), service: z.string().optional() }),
      }),
    )
    .default([]),
});

export interface Verdict {
  /** The components whose outage explains the response's errors. */
  blamed: Component[];
  /** What is wrong with the response, whichever components were down. */
  mistake?: string;
}

function nullPaths(value: unknown, path: string[] = []): string[] {
  if (value === null) return [path.join('.')];
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, inner]) => nullPaths(inner, [...path, key]));
}

function blame({
  path,
  extensions: { code, service },
}: z.output<typeof responseShape>['errors'][number]): Component | undefined {
  const named =
    code === 'STORAGE_UNAVAILABLE'
      ? 'postgres'
      : ['SUBGRAPH_UNAVAILABLE', 'OVERLOADED'].includes(code)
        ? service
        : undefined;
  const component = (Object.keys(FIELDS) as Component[]).find((name) => name === named);
  return component && FIELDS[component].includes(String(path.at(-1))) ? component : undefined;
}

/** The first place where a value that is there differs from the healthy one. */
function firstDifference(value: unknown, healthy: unknown, path = 'data'): string | undefined {
  if (value === null) return undefined;
  if (typeof healthy !== 'object' || healthy === null) return value === healthy ? undefined : path;
  if (Object.keys(value ?? {}).length !== Object.keys(healthy).length) return path;
  return Object.entries(healthy)
    .map(([key, inner]) => firstDifference((value as Record<string, unknown>)[key], inner, `${path}.${key}`))
    .find(Boolean);
}

/** For an operation whose healthy response has no null. `healthy` is that response's data, if it never changes. */
export function judge(status: number, body: unknown, healthy?: unknown): Verdict {
  const response = responseShape.safeParse(body).data;
  if (status !== 200 || !response)
    return { blamed: [], mistake: `status ${status}: ${JSON.stringify(body)?.slice(0, 200)}` };
  const stray = response.errors.find((error) => !blame(error));
  if (stray) return { blamed: [], mistake: `an unexpected error: ${JSON.stringify(stray)}` };
  const explained = response.errors.map(({ path }) => path.join('.'));
  const silent = nullPaths(response.data).find((path) => !explained.includes(path));
  if (silent) return { blamed: [], mistake: `${silent} is null with no error` };
  const changed = healthy !== undefined && firstDifference(response.data, healthy);
  if (changed) return { blamed: [], mistake: `${changed} is not what it was with every component up` };
  return { blamed: [...new Set(response.errors.flatMap((error) => blame(error) ?? []))] };
}
