import type { IncomingMessage } from 'node:http';
import { HEADER, headerValue, isProduction, requestIdFrom, StartupError, toError } from '@backline/service';
import proxyAddress from 'proxy-addr';
import type { GatewayRuntime } from '../config.ts';
import type { Origins } from './origins.ts';

export interface Credentials {
  authorization?: string | undefined;
  cookie?: string | undefined;
}

/** Who is asking, as far as the gateway can tell without asking a subgraph. */
export interface Caller {
  readonly requestId: string;
  readonly address: string;
  readonly credentials: Readonly<Credentials>;
  /** What the client calls itself, for metrics. */
  readonly clientName: string;
  readonly wantsExplanation: boolean;
}

type Trust = (address: string, hop: number) => boolean;

function compileTrust(proxies: string[]): Trust | undefined {
  try {
    return proxies.length > 0 ? proxyAddress.compile(proxies) : undefined;
  } catch (error) {
    throw new StartupError(`The setting TRUSTED_PROXIES must list addresses or ranges (${toError(error).message}).`);
  }
}

/** Some proxies add the client's port, and a dual-stack socket writes IPv4 addresses in IPv6 form. */
function bareAddress(address: string): string {
  if (!address.includes(':')) return address;
  return address.replace(/^\[(.*)\](?::\d+)?$/, '$1').replace(/^(?:::ffff:)?(\d+(?:\.\d+){3})(?::\d+)?$/i, '$1');
}

export class Callers {
  readonly #origins: Origins;
  readonly #trust: Trust | undefined;
  readonly #mayExplain: boolean;

  constructor(settings: GatewayRuntime['settings'], origins: Origins) {
    this.#origins = origins;
    this.#trust = compileTrust(settings.TRUSTED_PROXIES);
    this.#mayExplain = !isProduction(settings);
  }

  /** `authorization` stands in for the header, which a browser cannot set on a WebSocket. */
  identify(request: IncomingMessage, authorization: string | undefined = request.headers.authorization): Caller {
    const { headers } = request;
    const address = this.#trust ? proxyAddress(request, this.#trust) : request.socket.remoteAddress;
    const cookie = headers.cookie !== undefined && this.#origins.isTrusted(headers) ? headers.cookie : undefined;
    return {
      requestId: requestIdFrom(headers),
      address: bareAddress(address ?? 'unknown'),
      credentials: { authorization, cookie },
      clientName: headerValue(headers, 'apollographql-client-name') ?? 'unknown',
      wantsExplanation: this.#mayExplain && headers[HEADER.explain] === '1',
    };
  }
}
