import { PublicError, type Runtime } from '@backline/service';
import { z } from 'zod';
import type { ForeignNode } from '../models.ts';
import { SubgraphClient } from './subgraph.ts';

const EVENT = 'query CommunityEvent($id: ID!) { event(id: $id) { id } }';
const answer = z.object({ event: z.object({ id: z.string() }).nullish() });

/** The events subgraph, which says what concerts exist. Only `node` needs it. */
export class EventsClient {
  readonly #subgraph: SubgraphClient<z.output<typeof answer>> | undefined;

  constructor(runtime: Runtime<{ EVENTS_SUBGRAPH_URL?: string | undefined }>) {
    const url = runtime.settings.EVENTS_SUBGRAPH_URL;
    this.#subgraph = url === undefined ? undefined : new SubgraphClient(runtime, 'events', url, answer);
  }

  async find(id: string): Promise<ForeignNode | undefined> {
    if (!this.#subgraph) {
      const message = 'This id may be a concert, but community has no EVENTS_SUBGRAPH_URL at which to ask.';
      throw new PublicError('SUBGRAPH_UNAVAILABLE', message, { service: 'events' });
    }
    const { event } = await this.#subgraph.ask(EVENT, { id });
    return event ? { __typename: 'Event', id } : undefined;
  }
}
