/** Shorter values would match ordinary words and numbers all over the log. */
const SHORTEST_SECRET = 6;

const spellings = new Set<string>();

/** Every later log line has this value replaced, whether it stands plain, in a URL or in JSON. */
export function hideFromLogs(secret: string): void {
  if (secret.length < SHORTEST_SECRET) return;
  spellings.add(JSON.stringify(secret).slice(1, -1));
  spellings.add(encodeURIComponent(secret.toWellFormed()));
}

export function redact(text: string): string {
  let clean = text;
  for (const spelling of spellings) clean = clean.replaceAll(spelling, '[redacted]');
  return clean;
}
