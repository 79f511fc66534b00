import { HEADER } from '@backline/service';
import type { Client } from '../core/client.ts';
import type { Subgraph } from '../fetch/subgraph.ts';
import { type SubgraphHeaders, subgraphHeaders } from '../identity/subgraph-headers.ts';
import { Link } from './link.ts';
import type { SubscriptionRuntime } from './settings.ts';

/** The open links, each made when it is first needed. */
export class Links {
  readonly #runtime: SubscriptionRuntime;
  readonly #identity: SubgraphHeaders;
  readonly #links = new Map<string, Link>();
  #isClosed = false;

  constructor(runtime: SubscriptionRuntime) {
    this.#runtime = runtime;
    this.#identity = subgraphHeaders(runtime);
  }

  /**
   * A viewer subgraph reads each subscription's headers from its `extensions`, so one link carries them all. Any other
   * may look only at the connection, so subscriptions share one only if they would send it the same token and headers.
   */
  to(subgraph: Subgraph, client: Client, isProtected = false): Link {
    const { name, url, knowsViewer } = subgraph;
    const {
      [HEADER.clientTag]: _tag,
      [HEADER.clientShare]: _share,
      ...headers
    } = knowsViewer
      ? this.#identity.of(name)
      : { ...client.forwarded, ...this.#identity.of(name, client, isProtected) };
    const key = JSON.stringify([name, url, knowsViewer || headers]);
    const link = this.#links.get(key) ?? new Link(this.#runtime, subgraph, headers, () => this.#links.delete(key));
    this.#links.set(key, link);
    // A client can still arrive, on a kept-alive connection, while the gateway drains.
    if (this.#isClosed) link.close();
    return link;
  }

  close(): void {
    this.#isClosed = true;
    for (const link of this.#links.values()) link.close();
  }
}
