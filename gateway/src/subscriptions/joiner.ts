import type { Logger } from '@backline/service';
import type { Client } from '../core/client.ts';
import { INTERNAL_ERROR } from '../core/errors.ts';
import type { SubgraphResponse } from '../core/fetch.ts';
import { parseJson } from '../core/json.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import { showsLimit } from './payers.ts';
import { callerOf, type Route } from './route.ts';

export interface Joined {
  /** What subscribers are sent. */
  json: string;
  /** The client in whose name it was made, if a limit left it incomplete. */
  throttled?: Client | undefined;
}

/** Completes events with the fields of other subgraphs. Viewers who are sent the same event share the work. */
export class Joiner {
  readonly #pipeline: Pipeline;
  readonly #logger: Logger;
  readonly #underWay = new Map<string, Promise<Joined>>();

  constructor(pipeline: Pipeline, logger: Logger) {
    this.#pipeline = pipeline;
    this.#logger = logger;
  }

  /** `event` is JSON, since a join writes into what it is given. Never rejects. */
  join(route: Route, event: string, payer: Client): Promise<Joined> {
    if (route.joinKey === undefined) return this.joinAlone(route, event, payer);
    const key = route.joinKey + event;
    const joined =
      this.#underWay.get(key) ?? this.joinAlone(route, event, payer).finally(() => this.#underWay.delete(key));
    this.#underWay.set(key, joined);
    return joined;
  }

  async joinAlone({ subscribed, hasPrivateJoins }: Route, event: string, payer: Client): Promise<Joined> {
    const caller = callerOf(payer, hasPrivateJoins);
    try {
      const { response } = await this.#pipeline.join(subscribed, parseJson(event) as SubgraphResponse, caller);
      return { json: JSON.stringify(response), throttled: showsLimit(response) ? payer : undefined };
    } catch (err) {
      this.#logger.error({ err, requestId: caller.requestId }, 'An event could not be joined');
      return { json: JSON.stringify({ errors: [INTERNAL_ERROR] }) };
    }
  }
}
