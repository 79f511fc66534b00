const COMMON = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
];

/** Pictures and sound come from providers and from users' links. With sample data they come from the simulator alone. */
export function appPolicy(sampleDataOrigin: string | undefined): string {
  const media = sampleDataOrigin ?? 'https: http:';
  return [
    ...COMMON,
    "style-src 'self'",
    "font-src 'self'",
    `img-src 'self' data: ${media}`,
    `media-src ${media}`,
    // No string can become markup or script, even through a bug.
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
  ].join('; ');
}

/** The IDE's editor writes style elements of its own, and its style sheet embeds its fonts. */
export const IDE_POLICY = [
  ...COMMON,
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "img-src 'self' data:",
].join('; ');

/** A worker obeys the policy that came with its script, and not its page's. */
export const WORKER_POLICY = "default-src 'none'; script-src 'self'; frame-ancestors 'none'";
