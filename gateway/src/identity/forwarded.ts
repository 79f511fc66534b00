import { HEADER, type Headers, headerValue, StartupError } from '@backline/service';

export const KEY_HEADER = 'x-api-key';

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const CREDENTIALS = ['authorization', 'proxy-authorization', 'cookie', KEY_HEADER];
/** Those that describe one hop or one body, and those that the gateway writes itself. */
const NOT_THE_CLIENTS = new Set<string>([
  ...['host', 'connection', 'keep-alive', 'upgrade', 'te', 'trailer', 'transfer-encoding', 'expect'],
  ...['accept', 'accept-encoding', 'content-type', 'content-length', 'content-encoding'],
  ...Object.values(HEADER),
]);

function faultOf(name: string): string | undefined {
  if (!HEADER_NAME.test(name) || name === '*') return 'is not the name of a header';
  if (CREDENTIALS.includes(name)) return 'is a credential: see VIEWER_SUBGRAPHS';
  return NOT_THE_CLIENTS.has(name) ? 'is set by the gateway' : undefined;
}

/** FORWARD_HEADERS in lower case. Throws a `StartupError` for a header that no client may choose for a subgraph. */
export function forwardedNames({ FORWARD_HEADERS }: { FORWARD_HEADERS: readonly string[] }): string[] {
  for (const name of FORWARD_HEADERS) {
    const fault = faultOf(name.toLowerCase());
    if (fault) throw new StartupError(`The setting FORWARD_HEADERS lists ${JSON.stringify(name)}, which ${fault}.`);
  }
  return [...new Set(FORWARD_HEADERS.map((name) => name.toLowerCase()))];
}

export function forwardedValues(names: readonly string[], headers: Headers): Record<string, string> {
  const values: Record<string, string> = {};
  for (const name of names) {
    const value = headerValue(headers, name);
    if (value) values[name] = value;
  }
  return values;
}
