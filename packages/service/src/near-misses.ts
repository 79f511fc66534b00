// Imports nothing, as Compose's setup container runs it with no dependencies installed.

/** Below this length, one letter is the difference between a slip and another program's variable. */
const SHORT_NAME = 6;
const LONG_NAME = 10;

/** Insertions, deletions, replacements, and swaps of two neighbours. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i += 1) {
    const row = [i];
    for (let j = 1; j <= b.length; j += 1) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const edits = [last[j], row[j - 1], last[j - 1], isSwap ? beforeLast[j - 2] : undefined];
      row[j] = a[i - 1] === b[j - 1] ? (last[j - 1] ?? 0) : 1 + Math.min(...edits.map((count) => count ?? Infinity));
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length] ?? 0;
}

/** `TICKETMASTER_KEY` for `TICKETMASTER_API_KEY`, or `BACKLINE_PORT` for `PORT`. */
function differsByOneWord(name: string, setting: string): boolean {
  const words = setting.split('_');
  const shortened = words.length > 2 ? words.map((_, index) => words.toSpliced(index, 1).join('_')).slice(1) : [];
  return shortened.includes(name) || name === `BACKLINE_${setting}`;
}

function likelySetting(name: string, settings: readonly string[], isFromFile: boolean): string | undefined {
  const upper = name.toUpperCase();
  if (settings.includes(name) || /_proxy$/.test(name)) return undefined;
  if (!isFromFile && name.length < SHORT_NAME) return undefined;
  const [nearest] = settings
    .map((setting) => ({ setting, distance: editDistance(upper, setting) }))
    .filter(({ setting, distance }) => distance <= (setting.length < LONG_NAME ? 1 : 2))
    .sort((a, b) => a.distance - b.distance);
  return nearest?.setting ?? (isFromFile ? settings.find((setting) => differsByOneWord(upper, setting)) : undefined);
}

/**
 * A sentence for each name that is no setting but looks like one that was left unset. The environment is shared with
 * other programs, so its names must come closer than those of a file.
 */
export function describeNearMisses(names: readonly string[], settings: readonly string[], file?: string): string[] {
  return names.flatMap((name) => {
    const likely = likelySetting(name, settings, file !== undefined);
    if (!likely || names.includes(likely)) return [];
    return `${name}, in ${file ?? 'the environment'}, is not a setting and is ignored. Did you mean ${likely}?`;
  });
}

/** The settings that the text of .env.example lists, with those that it describes for each subgraph. */
export function settingsListedIn(example: string): string[] {
  const names = [...example.matchAll(/^#?([A-Z][A-Z\d_]*)=/gm)].map(([, name = '']) => name);
  const perSubgraph = names
    .filter((name) => name.endsWith('_SUBGRAPH_URL'))
    .flatMap((name) => ['TIMEOUT_MS', 'CONNECTIONS'].map((suffix) => name.replace(/URL$/, suffix)));
  return [...names, ...perSubgraph];
}
