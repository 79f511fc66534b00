function parse(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(tag).maximize();
  } catch {
    return new Intl.Locale('en');
  }
}

/** The tag's own country, or else the one where its language is most spoken. */
export function regionOf(tag: string): string | undefined {
  return parse(tag).region;
}

/** Without the country, which would only split the caches. Chinese keeps its script. */
export function languageOf(tag: string): string {
  const { language, script } = parse(tag);
  return language === 'zh' ? `zh-${script}` : language;
}
