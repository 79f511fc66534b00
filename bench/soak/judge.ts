import { z } from 'zod';
import type { Part } from './site.ts';

const COMMUNITY_FIELDS = ['me', 'likes', 'isLiked', 'comments', 'addComment'];

/** The fields of the soak's operations that each part's death may cost. Nothing depends on Redis. */
const FIELDS: Record<Part, string[]> = {
  // Community asks the catalog whether a song exists before it takes a comment.
  catalog: ['song', 'artist', 'addComment'],
  content: ['lyrics'],
  events: ['events'],
  weather: ['weather'],
  community: COMMUNITY_FIELDS,
  postgres: COMMUNITY_FIELDS,
  redis: [],
};

const replyShape = z.object({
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
  /** The parts whose death explains the reply's errors. */
  blamed: Part[];
  /** What is wrong with the reply, whichever parts were dead. */
  fault?: string;
}

function nullPaths(value: unknown, path: string[] = []): string[] {
  if (value === null) return [path.join('.')];
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, inner]) => nullPaths(inner, [...path, key]));
}

function blame({
  path,
  extensions: { code, service },
}: z.output<typeof replyShape>['errors'][number]): Part | undefined {
  const named = code === 'STORAGE_UNAVAILABLE' ? 'postgres' : code === 'SUBGRAPH_UNAVAILABLE' ? service : undefined;
  const part = (Object.keys(FIELDS) as Part[]).find((name) => name === named);
  return part && FIELDS[part].includes(String(path.at(-1))) ? part : undefined;
}

/** For an operation whose healthy reply has no null. */
export function judge(status: number, body: unknown): Verdict {
  const reply = replyShape.safeParse(body).data;
  if (status !== 200 || !reply)
    return { blamed: [], fault: `status ${status}: ${JSON.stringify(body)?.slice(0, 200)}` };
  const stray = reply.errors.find((error) => !blame(error));
  if (stray) return { blamed: [], fault: `an unexpected error: ${JSON.stringify(stray)}` };
  const explained = reply.errors.map(({ path }) => path.join('.'));
  const silent = nullPaths(reply.data).find((path) => !explained.includes(path));
  if (silent) return { blamed: [], fault: `${silent} is null with no error` };
  return { blamed: [...new Set(reply.errors.flatMap((error) => blame(error) ?? []))] };
}
