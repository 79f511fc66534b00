import { foldName } from '@backline/music';

/** What one word of a note says. */
export type Meaning =
  /** The same performance: "remastered", "explicit". */
  | 'edition'
  | 'live'
  /** Performed or mixed anew: "acoustic", "demo". */
  | 'rendition'
  | 'wordless'
  /** Other words are sung: "reprise", "part". */
  | 'other-words'
  | 'language'
  /** It makes a note a version's name, whatever comes with it: "version", "mix". */
  | 'version'
  /** It does so only among known words, as titles use it too: "cut", "take". */
  | 'recording'
  /** It says nothing alone. With a word for a version, it is the same performance: "UK", "new". */
  | 'edition-detail'
  /** The same, for another performance: "long", "club". */
  | 'rendition-detail'
  | 'year'
  | 'filler';

/** In the spelling of `foldName`. */
const VOCABULARY: [Meaning, string][] = [
  [
    'edition',
    `remaster\\S* rimasterizzat[oa] リマスター 리마스터 mono stereo single album lp ep radio studio original originale originel(le)?
     explicit explicita clean edited unedited amended censored uncensored uncut bonus deluxe expanded anniversary reissue main video
     short dirty official bside exclusive unreleased restored`,
  ],
  ['live', 'live canli encore vivo directo directe живои концерт ライブ ライヴ 现场 現場 라이브'],
  [
    'rendition',
    `remix(ed|es)? rmx rework(ed)? redux revisited reimagined rerecord(ed|ing) cover sessions? acoustic acustic[oa] acoustique akustik
     akustisch\\S* akoestisch\\S* unplugged stripped piano orchestral symphonic acapp?ella demo maqueta maquette alternate alternative
     outtake retake rehearsal soundcheck extended mixed spedup slowed revised abridged chopped screwed dub nightcore vip bootleg lofi リミックス アコースティック 不插电 不插電`,
  ],
  [
    'wordless',
    'karaoke playback instrumenta+l(e|s|version)? strumentale backingtrack novocals minusone カラオケ インスト(ゥルメンタル)? 伴奏 반주 минус',
  ],
  [
    'other-words',
    'reprise medley mashup megamix parody commentary sequel newlyrics minutes? part pt parte partie teil deel chapter movement',
  ],
  [
    'version',
    'version[ei]? versao versie versjon versio wersja verze версия ver fassung mix mezcla edit バージョン 版本? 버전',
  ],
  [
    'recording',
    'cut take track recording recorded performance edition edicion master aufnahme release rendition arrangement broadcast tape audio content lyrics size memo singles',
  ],
  [
    'edition-detail',
    'uk us usa japan international new digital(ly)? itunes non hidden hd squeaky friendly super special promo vinyl cd tv 7 45 inch \\d+(st|nd|rd|th) previously',
  ],
  [
    'rendition-detail',
    'long full length soundtrack film movie club dance solo band duet early first rough home alt slow fast reverb down guitar vocal 12 concert tour bbc mtv work voice directors stage spotify',
  ],
  ['year', '(19|20)\\d\\d'],
  [
    'filler',
    'the a an and in en em ao dal de del di la auf of for one two three \\d+ january february march april may june july august september october november december',
  ],
];

const PATTERNS = VOCABULARY.map(
  ([meaning, words]) => [meaning, new RegExp(`^(?:${words.split(/\s+/).join('|')})$`, 'u')] as const,
);

/** Phrases that mean what one word does. */
const PHRASES: [RegExp, string][] = [
  [
    /\b(?:off|no|without|sans|sin|senza|sem|ohne) (?:lead )?(?:vocals?|voix|voz|voce|gesang)\b|^inst\b|\bmusic box\b|\b(?:drums|beat) only\b/g,
    'novocals',
  ],
  [/\b(?:en public|en concert|en concierto|in concert|na zywo|live aid)\b/g, 'live'],
  [/\b(re|a(?= cap)|b|sped|backing|minus|mash) (?=master|mix|record|capp?ella|side\b|up\b|track\b|one\b)/g, '$1'],
  [/\b(?:new|alternate|alternative|different|other) (?:lyrics|words)\b/g, 'newlyrics'],
  [/\bnew recording\b|^recorded(?= at )/g, 'rerecording'],
  [/\b(?:no|without) (?:rap|intro|skit|commentary)\b|\bcommentary free\b/g, 'edit'],
  [/\blo fi\b/g, 'lofi'],
  [/\b(pt|part)(?=\d)/g, '$1 '],
  // German and Dutch write them as one word, and Chinese, Japanese and Korean use no spaces.
  [/\b(album|single|radio|studio|original|live|akustik|demo)(?=version|fassung|versie|mix|aufnahme)/g, '$1 '],
  [
    /リマスター|ライ[ブヴ]|リミックス|アコースティック|カラオケ|バージョン|现场|現場|伴奏|不插[电電]|版本?|라이브|반주|버전/g,
    ' $& ',
  ],
];

/** Without the ending that gender or case gives it: "deutsche", "française", "italiana". */
const stemOf = (word: string): string => word.replace(/(?<=.{4})(?:e[nrs]?|a|o)$/, '');

/** Every language's name in itself and in the stores' main languages. */
function languageStems(): Set<string> {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const namer = (locale: string): Intl.DisplayNames =>
    new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });
  const namers = ['en', 'es', 'fr', 'de', 'it', 'pt', 'nl', 'sv'].map(namer);
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => namers[0]?.of(code));
  const names = [...codes, 'fil', 'yue', 'haw'].flatMap((code) =>
    [...namers, namer(code)].flatMap((it) => it.of(code) ?? []),
  );
  const others =
    'spanglish mandarin tagalog farsi castellano flemish brazilian gaelic creole bilingual translated'.split(' ');
  return new Set([...names, ...others].map((name) => stemOf(foldName(name))));
}

const LANGUAGES = languageStems();
const EASTERN_LANGUAGE = /[語语]|[中英日韩韓]文|(?:한국|영|일본|중국)어/;

export function wordsOf(note: string): string[] {
  const text = PHRASES.reduce((rest, [phrase, word]) => rest.replace(phrase, word), foldName(note));
  return text.split(' ').filter(Boolean);
}

/** Undefined for a word that stores do not use in notes: a name, a place, or part of the title. */
export function meaningOf(word: string): Meaning | undefined {
  const known = PATTERNS.find(([, pattern]) => pattern.test(word))?.[0];
  return known ?? (LANGUAGES.has(stemOf(word)) || EASTERN_LANGUAGE.test(word) ? 'language' : undefined);
}
