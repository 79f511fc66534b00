/** One language's Wikipedia. */
export interface Edition {
  /** The first label of its host. */
  code: string;
  /** The BCP 47 tag of its text. */
  language: string;
  /** The script that it is asked to convert its text to. */
  variant?: string;
}

export const ENGLISH: Edition = { code: 'en', language: 'en' };

/** Where Wikipedia's code is not the language's own. */
const CODES: Record<string, string> = { nb: 'no', fil: 'tl', yue: 'zh-yue', nan: 'zh-min-nan', gsw: 'als' };

function editionOf(locale: Intl.Locale): Edition {
  const { language } = locale;
  if (language !== 'zh') return { code: CODES[language] ?? language, language };
  const script = locale.maximize().script === 'Hant' ? 'Hant' : 'Hans';
  return { code: 'zh', language: `zh-${script}`, variant: `zh-${script.toLowerCase()}` };
}

/** The editions to try for a reader, in order. */
export function editionsFor(locale: Intl.Locale | undefined): Edition[] {
  // A longer subtag is no language, and could name another of Wikimedia's sites.
  const isOther = locale !== undefined && locale.language !== 'en' && locale.language.length <= 3;
  return isOther ? [editionOf(locale), ENGLISH] : [ENGLISH];
}
