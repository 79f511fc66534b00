import { type Headers, headerValue, StartupError } from '@backline/service';

const ANY_ORIGIN = '*';

function toOrigin(entry: string): string {
  if (entry === ANY_ORIGIN) return entry;
  const url = URL.parse(entry);
  if (url && /^https?:$/.test(url.protocol) && url.pathname === '/' && !url.host.includes('*')) return url.origin;
  throw new StartupError(
    `The setting CORS_ORIGINS must list origins such as https://app.example.com, not ${JSON.stringify(entry)}.`,
  );
}

/** Which pages a browser may call us from. */
export class Origins {
  readonly #listed: Set<string>;
  readonly #app: string | undefined;

  constructor(settings: { CORS_ORIGINS: string[]; APP_URL?: string | undefined }) {
    this.#listed = new Set(settings.CORS_ORIGINS.map(toOrigin));
    this.#app = settings.APP_URL && new URL(settings.APP_URL).origin;
  }

  /** Whether the request may use the viewer's cookie: it is from our own page, a listed one, or no page at all. */
  isTrusted(headers: Headers): boolean {
    const origin = headerValue(headers, 'origin');
    if (origin === undefined) return !headerValue(headers, 'sec-fetch-site')?.endsWith('-site');
    if (origin === this.#app || (origin !== ANY_ORIGIN && this.#listed.has(origin))) return true;
    return URL.parse(origin)?.host === (headerValue(headers, 'host') ?? '');
  }

  /** Whether the page may read replies. `*` allows that to any page, though never with the cookie. */
  isAllowed(headers: Headers): boolean {
    return this.#listed.has(ANY_ORIGIN) || this.isTrusted(headers);
  }
}
