/** Markdown that stays inside one table cell, and in which angle brackets are never HTML. */
export function cell(text: string): string {
  return text
    .replace(/`[^`]*`|</g, (match) => (match === '<' ? '&lt;' : match))
    .replaceAll('|', '\\|')
    .replace(/\s*\n\s*/g, ' ');
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
