import type { IncomingMessage } from 'node:http';
import { type Logger, StartupError, toError } from '@backline/service';
import proxyAddress from 'proxy-addr';

type Trust = (address: string, hop: number) => boolean;

/** What `private` stands for. proxy-addr knows each of these names. */
const PRIVATE_RANGES = ['loopback', 'linklocal', 'uniquelocal'];
const isPrivateAddress: Trust = proxyAddress.compile(PRIVATE_RANGES);

function compileTrust(proxies: readonly string[]): Trust | undefined {
  const ranges = proxies
    .map((each) => each.toLowerCase())
    .flatMap((each) => (each === 'private' ? PRIVATE_RANGES : each));
  try {
    return ranges.length > 0 ? proxyAddress.compile(ranges) : undefined;
  } catch (error) {
    throw new StartupError(
      `The setting TRUSTED_PROXIES must list addresses, ranges, "loopback" or "private" (${toError(error).message}).`,
    );
  }
}

/** Some proxies add the client's port, and a dual-stack socket writes IPv4 addresses in IPv6 form. */
function bareAddress(address: string): string {
  if (!address.includes(':')) return address;
  return address.replace(/^\[(.*)\](?::\d+)?$/, '$1').replace(/^(?:::ffff:)?(\d+(?:\.\d+){3})(?::\d+)?$/i, '$1');
}

/** Finds a client's address behind the proxies of TRUSTED_PROXIES. */
export class Proxies {
  readonly #trust: Trust | undefined;
  readonly #logger: Logger;
  #hasWarned = false;

  constructor(trusted: readonly string[], logger: Logger) {
    this.#trust = compileTrust(trusted);
    this.#logger = logger;
  }

  addressOf(request: IncomingMessage): string {
    const peer = bareAddress(request.socket.remoteAddress ?? 'unknown');
    if (request.headers['x-forwarded-for'] === undefined) return peer;
    if (this.#trust?.(peer, 0)) return bareAddress(proxyAddress(request, this.#trust));
    // Anyone can send the header, so the log never suggests trusting a public address.
    if (!this.#hasWarned && isPrivateAddress(peer, 0)) this.#warnOf(peer);
    return peer;
  }

  #warnOf(address: string): void {
    this.#hasWarned = true;
    this.#logger.warn(
      { event: 'untrusted-proxy', address },
      `Ignored X-Forwarded-For from ${address}, so all clients behind it share one rate limit. If that is your proxy, add ${address} to TRUSTED_PROXIES.`,
    );
  }
}
