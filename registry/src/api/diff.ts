import { createTwoFilesPatch } from 'diff';

/** Bounds the time that a comparison holds the thread. */
const MOST_CHANGED_LINES = 2000;

/** Null stands for a subgraph that is not in the graph. */
export function diffOf(name: string, before: string | null | undefined, after: string | null): string | undefined {
  const [old = '', now = ''] = [before, after].map((sdl) => (sdl ? `${sdl.replaceAll('\r\n', '\n').trimEnd()}\n` : ''));
  const patch = createTwoFilesPatch(name, name, old, now, undefined, undefined, { maxEditLength: MOST_CHANGED_LINES });
  return patch?.replace(/^(Index: .*\n)?=+\n/, '');
}
