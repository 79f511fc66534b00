import { parseSettings } from '@backline/service';
import { Agent, type Dispatcher, EnvHttpProxyAgent } from 'undici';
import { proxySettings, type UpstreamRuntime } from '../settings.ts';

const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|\[::1\])$/;

/** The lower-case variables win, as they do in curl. */
function proxiesOf({ settings, environment }: UpstreamRuntime): EnvHttpProxyAgent.Options {
  const lowerCase = Object.keys(proxySettings).map((name) => [name, environment[name.toLowerCase()]]);
  const given = parseSettings(proxySettings, Object.fromEntries(lowerCase));
  // An empty string, unlike undefined, keeps undici from reading the process's own environment.
  return {
    httpsProxy: given.HTTPS_PROXY ?? settings.HTTPS_PROXY ?? '',
    httpProxy: given.HTTP_PROXY ?? settings.HTTP_PROXY ?? '',
    noProxy: given.NO_PROXY ?? settings.NO_PROXY ?? '',
  };
}

/** Kept-alive connections, through a proxy if one is set. */
export class Connections {
  readonly #direct: Dispatcher;
  readonly #proxied: Dispatcher;

  constructor(runtime: UpstreamRuntime) {
    // Over HTTP/2 a call that times out leaves its connection in use, so a dead one would fail every call that follows.
    const options = { allowH2: false };
    this.#direct = new Agent(options);
    this.#proxied = new EnvHttpProxyAgent({
      ...options,
      ...proxiesOf(runtime),
      requestTls: options,
    });
    runtime.onClose(() => Promise.all([this.#direct.destroy(), this.#proxied.destroy()]));
  }

  to(hostname: string): Dispatcher {
    return LOOPBACK.test(hostname) ? this.#direct : this.#proxied;
  }
}
