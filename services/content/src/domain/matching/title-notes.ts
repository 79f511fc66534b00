import { type Meaning, meaningOf, wordsOf } from './note-words.ts';

/** What a note in brackets, or after a dash, says about a recording. */
export type NoteKind = Extract<Meaning, 'edition' | 'live' | 'rendition' | 'wordless'>;

/** A clause can also say that other words are sung, or give only a date. */
type Reading = NoteKind | 'other-words' | 'date' | undefined;

/** Stores write a guest's "with" in lower case, unlike the "With" of "Stuck in the Middle (With You)". */
const GUEST_NOTE = /^(?:(?:[Ff]eat|FEAT|[Ff][Tt])\.?|[Ff]eaturing|(?:[Dd]uet )?with|Duet With|con|avec|mit) (.+)/;
/** Notes that end in free text, which may hold any word or separator. */
const SOURCE_NOTE =
  /^(?:prod\.|produced by) |^(?:theme |music )?from (?:.*["“”]|.*\b(?:soundtrack|motion picture|film|movie|series|musical|the (?:album|vault))\b)|^original (?:motion picture )?soundtrack$/i;
const IMITATION = /^(?:originally performed by|in the style of|made (?:famous|popular) by) /i;
/** "Live" is a verb too, so among unknown words it counts only before a place. */
const LIVE_SOMEWHERE =
  /^(?:recorded )?(?:live (?:at|in|from|on|with(?! (?:me|you|us|it)\b)|au|aus|im|a la|à|på|uit|@)|(?:en vivo|en directo|ao vivo|dal vivo|en public))(?: |$)/i;
const WEIGHTIEST_FIRST: NoteKind[] = ['live', 'rendition', 'edition'];

function isTranslation(words: string[], meanings: (Meaning | undefined)[]): boolean {
  if (!meanings.includes('language') || words.includes('bonus')) return false;
  // Among unknown words it may be part of a name, as in "French Montana Remix".
  const isBeside = (index: number): boolean => meanings[index] === 'version' || /^re?mi?x/.test(words[index] ?? '');
  return (
    !meanings.includes(undefined) ||
    meanings.some((meaning, index) => meaning === 'language' && (isBeside(index + 1) || isBeside(index - 1)))
  );
}

/** Among unknown words, which name a remixer, a place or an occasion, the word at either end decides. */
function readOpenClause(words: string[], meanings: (Meaning | undefined)[]): Reading {
  const isTelling = (_word: string, index: number): boolean => !['year', 'filler'].includes(meanings[index] ?? '');
  const telling = words.filter(isTelling);
  const [first = '', last = ''] = [telling[0], telling.at(-1)];
  const isVersion = meaningOf(last) === 'version' || /^vers(?:ion[ei]?|ao)$|^wersja$/.test(first);
  const isVerb = /\b(?:i|we|you|they|to|me|us|let|and|long|will|can|must)\b/.test(words.join(' '));
  if (last === 'live' && !isVerb) return 'live';
  if (meanings.includes('live') && (isVersion || words.includes('at') || meanings.includes('year'))) return 'live';
  if (last.startsWith('remaster') || first.startsWith('remaster')) return 'edition';
  if (isVersion) return telling.at(-2)?.startsWith('remaster') ? 'edition' : 'rendition';
  // "Basement Take", but not "Give and Take".
  if (words.length === 2 && /^(?:take|cut|flip)$/.test(last) && !isVerb) return 'rendition';
  const isRemade =
    /^(?:remix|rmx|rework|cover|sessions?|demo|retake|outtake|rehearsal|edition|recording|acoustic|unplugged|dub|vip|bootleg)$/.test(
      last,
    );
  return isRemade || (meaningOf(first) === 'rendition' && /^(?:by|at|in|from)$/.test(words[1] ?? ''))
    ? 'rendition'
    : undefined;
}

function readClause(clause: string): Reading {
  const words = wordsOf(clause);
  const meanings = words.map(meaningOf);
  const has = (meaning: Meaning): boolean => meanings.includes(meaning);
  if (has('wordless') || IMITATION.test(clause)) return 'wordless';
  if (has('other-words')) return 'other-words';
  if (LIVE_SOMEWHERE.test(clause)) return 'live';
  if (isTranslation(words, meanings)) return 'other-words';
  if (meanings.includes(undefined)) return readOpenClause(words, meanings);

  const namesRecording = has('version') || has('recording');
  if (has('live')) return 'live';
  if (has('rendition') || /^12["”]$|\btake (?:\d|one|two|three)/i.test(clause)) return 'rendition';
  if (namesRecording && has('rendition-detail')) return 'rendition';
  if (has('edition') || /^7["”]$/.test(clause) || (namesRecording && has('edition-detail'))) return 'edition';
  // A year's mix is the old tape again, where a year's version is another performance.
  if (words.includes('edit') || (words.includes('mix') && has('year'))) return 'edition';
  if (has('version') || (has('recording') && has('year'))) return 'rendition';
  return has('year') && meanings.every((meaning) => meaning === 'year' || meaning === 'filler') ? 'date' : undefined;
}

/** "Ann & Bo" for "feat. Ann & Bo". */
export function guestsIn(note: string): string | undefined {
  return GUEST_NOTE.exec(note)?.[1];
}

/** By what its words mean. Undefined if it is part of the song's name: "(I Can't Get No)", "(Part 2)", "(Spanish Version)". */
export function kindOfNote(note: string): NoteKind | undefined {
  if (GUEST_NOTE.test(note) || SOURCE_NOTE.test(note)) return 'edition';
  const readings = note
    .replace(/\)$/, '')
    .split(/ [/-] |[;,] | \(/)
    .map(readClause);
  if (readings.includes('wordless')) return 'wordless';
  // What follows "Live" is a place or a date.
  if (readings.includes('other-words') || (readings[0] !== 'live' && readings.includes(undefined))) return undefined;
  return WEIGHTIEST_FIRST.find((kind) => readings.includes(kind)) ?? 'edition';
}
