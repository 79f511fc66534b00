import { StartupError } from '@backline/service';
import { z } from 'zod';
import type { History } from './report/publication.ts';
import { recoverSubgraphs } from './schema/recover.ts';

const RECORD_PREFIX = '# backline-published-v1 ';
const RECORD_HEADING =
  '# The schemas that `backline publish` composed this from, and their earlier versions. Do not edit.';
const VERSIONS_KEPT = 10;

const versionShape = z
  .object({
    url: z.string(),
    sdl: z.string(),
    publishedAt: z.string().optional(),
    rolledBackToAt: z.string().optional(),
  })
  .nullable();
const recordShape = z.object({ name: z.string(), versions: z.array(versionShape) });

/** The history in a live supergraph's text. One that nothing has been published to has a version of each subgraph. */
export function historyIn(text: string, file: string): History {
  const records = text.split('\n').filter((line) => line.startsWith(RECORD_PREFIX));
  if (records.length === 0) {
    return new Map(recoverSubgraphs(text, file).map(({ name, url, sdl }) => [name, [{ url, sdl }]]));
  }
  try {
    const parsed = records.map((line) => recordShape.parse(JSON.parse(line.slice(RECORD_PREFIX.length))));
    return new Map(parsed.map(({ name, versions }) => [name, versions]));
  } catch (cause) {
    const advice = `Restore the file, or delete its "${RECORD_PREFIX.trim()}" lines to go on without the earlier versions.`;
    throw new StartupError(`The record of what was published in ${file} is damaged. ${advice}`, { cause });
  }
}

/** The history is kept in comments of the supergraph, so that one rename replaces both. */
export function withHistory(supergraph: string, history: History): string {
  const records = [...history].map(
    ([name, versions]) => RECORD_PREFIX + JSON.stringify({ name, versions: versions.slice(0, VERSIONS_KEPT) }),
  );
  return `${[supergraph, RECORD_HEADING, ...records].join('\n')}\n`;
}
