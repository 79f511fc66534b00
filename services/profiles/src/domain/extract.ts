/** Wikipedia takes pronunciations out of an extract and leaves their punctuation: "Name ( ; born 1988)". */
export function tidyExtract(extract: string): string {
  return extract
    .replace(/[^\S\n]+/g, (space) => (space.length === 1 ? space : ' '))
    .replace(/\([ ,;]+/g, '(')
    .replace(/(?<![ ,;])[ ,;]+\)/g, ')')
    .replace(/ \(\)/g, '')
    .replace(/ (?=[,;](?: |$))/gm, '')
    .split('\n')
    .map((paragraph) => paragraph.trim())
    .filter((paragraph) => paragraph !== '')
    .join('\n');
}
