import { randomUUID } from 'node:crypto';
import type { Logger } from '@backline/service';
import { INTERNAL_ERROR } from '../errors.ts';
import { Exchange } from '../exchange.ts';
import type { SubgraphResult } from '../subgraphs/result.ts';
import type { Route } from './route.ts';

/** Completes events with the fields of other subgraphs. Viewers who are sent the same event share the work. */
export class Joiner {
  readonly #logger: Logger;
  readonly #underWay = new Map<string, Promise<string>>();

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  /** Resolves to the JSON that subscribers are sent, and never rejects. */
  join(route: Route, event: SubgraphResult): Promise<string> {
    if (route.joinKey === undefined) return this.#run(route, event);
    const key = route.joinKey + JSON.stringify(event);
    const joined = this.#underWay.get(key) ?? this.#run(route, event).finally(() => this.#underWay.delete(key));
    this.#underWay.set(key, joined);
    return joined;
  }

  async #run({ graph, admitted, joinAs }: Route, event: SubgraphResult): Promise<string> {
    const requestId = randomUUID();
    try {
      return JSON.stringify(await graph.join(admitted, event, new Exchange({ ...joinAs, requestId })));
    } catch (err) {
      this.#logger.error({ err, requestId }, 'An event could not be joined');
      return JSON.stringify({ errors: [INTERNAL_ERROR] });
    }
  }
}
