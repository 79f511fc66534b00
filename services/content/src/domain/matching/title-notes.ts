/** What a note in brackets, or after a dash, says about a recording. */
export type NoteKind =
  /** The same performance: a remaster, an edit, a guest's name. */
  | 'edition'
  | 'live'
  /** The same song, performed or mixed anew. */
  | 'rendition'
  /** The same song with the singing left out. */
  | 'wordless';

const YEAR = '(?:19|20)\\d\\d';
const MONTH = '(?:january|february|march|april|may|june|july|august|september|october|november|december)';
const VERSION = '(?: (?:version|ver\\.?|mix|edit|recording|track))?';
const REMASTER = 're-?master(?:ed|izad[oa]|is[eé]e?)?';
/** Stores string these together freely, as in "2003 Remastered LP Version". Alone, some could be part of a name. */
const EDITION_WORD = [
  `${YEAR}|${REMASTER}|digital(?:ly)?|mono|stereo|single|album|non-album|lp|ep|radio|studio|original|7(?:["”]|[ -]inch)`,
  'explicit|clean|edited|bonus|deluxe|itunes|u\\.?[ks]\\.?|japan(?:ese)? bonus|version|edit|track',
].join('|');

function wholeNote(...forms: string[]): RegExp {
  return new RegExp(`^(?:${YEAR} )?(?:${forms.join('|')})${VERSION}(?: ${YEAR})?$`, 'iu');
}

/** Notes that end in free text, which may hold any of the words below or a separator. */
const CREDIT_NOTES = [
  /^(?:feat\.?|ft\.?|featuring|duet with|prod\.|produced by) /i,
  // Stores write a guest's "with" in lower case, unlike the "With" of "Stuck in the Middle (With You)".
  /^with /,
  /^(?:theme |music )?from (?:.*["“”]|.*\b(?:soundtrack|motion picture|film|movie|series|musical|the (?:album|vault))\b)/i,
];

const LANGUAGES = 'english|spanish|spanglish|french|german|italian|portuguese|swedish|japanese|korean|chinese|hindi';

/** These have words of their own, whatever else the note says. */
const OTHER_WORDS = new RegExp(
  `\\b(?:reprise|medley|mashup|(?:pt\\.?|part) ?[\\divx]+|(?:${LANGUAGES}) (?:version|ver|(?:re)?mix|edit))\\b`,
  'i',
);

/** The first form that fits decides. They are lists of known words, so that an unknown note stays in the title. */
const FORMS: [NoteKind, RegExp][] = [
  ['wordless', /\b(?:karaoke|instrumental|backing track|off vocal)\b|^inst\.?$|カラオケ|インスト|伴奏|반주/i],
  ['wordless', /^(?:originally performed by|in the style of|made (?:famous|popular) by) /i],
  [
    'live',
    /^(?:recorded )?live (?:at|in|from|on|@) |^live,? (?:\d|re-?master)|^(?:en vivo|en directo|ao vivo|en public)\b/i,
  ],
  ['live', wholeNote('live', 'live (?:session|aid)', 'ライブ', 'ライヴ', '现场', '現場', '라이브')],
  [
    'edition',
    wholeNote(
      `(?:(?:${EDITION_WORD}) )+(?:version|edit|mix|track)|リマスター|b-side|original (?:motion picture )?soundtrack`,
      '(?:original |new )?(?:mono|stereo|single|album|lp|radio|studio)|original|main|video|short|edit|edited|[7]["”]',
      'explicit|clean|bonus|hidden track|(?:deluxe|expanded|\\d+th anniversary)(?: edition)?',
    ),
  ],
  ['edition', new RegExp(`^(?:${MONTH} )?${YEAR}(?: mix)?$`, 'i')],
  ['rendition', /(?:^| )(?:re-?mix|rmx|mix|edit|rework|cover|sessions?)(?: version)?(?: \d{4})?$|^remixed by /i],
  [
    'rendition',
    wholeNote(
      '(?:live )?acoustic(?: live)?|ac[uú]stic[oa]|(?:mtv )?unplugged|stripped|piano|orchestral|a ?capp?ella',
      '(?:\\S+ )?demo|take \\d+|alternat(?:e|ive)(?: take)?|outtake|(?:\\S+ )?retake|rehearsal|re-?recorded',
      '(?:long|full[ -]length|soundtrack|film|movie|naked|anthology(?: \\d)?) version',
      `extended|12["”]|mixed|sped up|slowed(?: down| [+&] reverb)?|\\S+['’]s version|${YEAR} version`,
    ),
  ],
  // What comes before it names the engineer or the occasion.
  ['edition', new RegExp(`(?:^| )${REMASTER}(?: version)?(?:(?: in | en | |/)(?:${YEAR}|['’]\\d\\d))?$`, 'iu')],
];

const WEIGHTIEST_FIRST: NoteKind[] = ['live', 'rendition', 'edition'];

function kindOfPart(part: string): NoteKind | undefined {
  return FORMS.find(([, form]) => form.test(part))?.[0];
}

/** Undefined if the note is part of the song's name: "(I Can't Get No)", "(Part 2)", "(Spanish Version)". */
export function kindOfNote(note: string): NoteKind | undefined {
  if (CREDIT_NOTES.some((form) => form.test(note))) return 'edition';
  const kinds = note
    .replace(/\)$/, '')
    .split(/ [/-] |[;,] | \(/)
    .map(kindOfPart);
  if (kinds.includes('wordless')) return 'wordless';
  // What follows "Live" is a place or a date.
  const isKnown = !OTHER_WORDS.test(note) && (kinds[0] === 'live' || !kinds.includes(undefined));
  return isKnown ? WEIGHTIEST_FIRST.find((kind) => kinds.includes(kind)) : undefined;
}
