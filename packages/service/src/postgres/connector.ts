import pg from 'pg';
import { parseIntoClientConfig } from 'pg-connection-string';
import type { Environment } from '../settings.ts';
import { isTlsMismatch } from './faults.ts';
import { TLS_PARAMETERS, type Tls, tlsAttempts } from './tls.ts';

/** A lost connection also fails the statement that is using it, and that is where it is handled. */
export function ignoreErrorEvents(emitter: NodeJS.EventEmitter): void {
  emitter.on('error', () => {});
}

/** Opens connections to the server that a URL names, with or without TLS as its `sslmode` says. */
export class Connector {
  readonly #config: pg.ClientConfig;
  readonly #attempts: Tls[];
  #tls: Tls;

  constructor(url: string, environment: Environment, config: pg.ClientConfig = {}) {
    const address = new URL(url);
    const parameters = new URLSearchParams(address.search);
    for (const name of TLS_PARAMETERS) address.searchParams.delete(name);
    const parsed = parseIntoClientConfig(address.href);
    const host = parsed.host?.replace(/^\[(.*)\]$/, '$1');
    this.#config = { ...config, ...parsed, host };
    this.#attempts = tlsAttempts(parameters, host ?? 'localhost', environment);
    this.#tls = this.#attempts[0] ?? false;
  }

  /** The driver's settings, with the choice of TLS that last worked. */
  get config(): pg.ClientConfig {
    // The driver hides `key` in the object that it is given, after which a copy would lack it.
    return { ...this.#config, ssl: this.#tls && { ...this.#tls } };
  }

  /** An open connection. */
  async connect(config: pg.ClientConfig = {}): Promise<pg.Client> {
    let failure: unknown;
    for (const tls of this.#attempts) {
      const client = new pg.Client({ ...this.#config, ssl: tls && { ...tls }, ...config });
      ignoreErrorEvents(client);
      try {
        await client.connect();
        this.#tls = tls;
        return client;
      } catch (error) {
        void client.end();
        failure = error;
        if (!isTlsMismatch(error)) break;
      }
    }
    throw failure;
  }
}
