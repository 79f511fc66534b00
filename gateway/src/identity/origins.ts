import { type Headers, headerValue, StartupError } from '@backline/service';
import { isJsonType } from '../core/media-types.ts';

const ANY_ORIGIN = '*';

/** A browser sends these across origins only after a CORS preflight, and with them it names the origin. */
function hasPreflightHeader(headers: Headers): boolean {
  return Boolean(
    headers['apollo-require-preflight'] ||
      headers['x-apollo-operation-name'] ||
      isJsonType(headerValue(headers, 'content-type')),
  );
}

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

  /** Whether the request says that it is from our own page or a listed one, or names no page at all. */
  isTrusted(headers: Headers): boolean {
    const origin = headerValue(headers, 'origin');
    if (origin === undefined) return !headerValue(headers, 'sec-fetch-site')?.endsWith('-site');
    if (origin === this.#app || (origin !== ANY_ORIGIN && this.#listed.has(origin))) return true;
    return URL.parse(origin)?.host === (headerValue(headers, 'host') ?? '');
  }

  /**
   * Whether the request may use the viewer's cookie. A link or an image on another site makes a GET with no `Origin`,
   * so a request without one must show in some other way that it is not from there.
   */
  mayUseCookie(headers: Headers): boolean {
    const hasProof = headers.origin || headers['sec-fetch-site'] || headers['sec-websocket-key'];
    return (Boolean(hasProof) || hasPreflightHeader(headers)) && this.isTrusted(headers);
  }

  /** Whether the page may read responses. `*` allows that to any page, though never with the cookie. */
  isAllowed(headers: Headers): boolean {
    return this.#listed.has(ANY_ORIGIN) || this.isTrusted(headers);
  }
}
