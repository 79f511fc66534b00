import { randomUUID } from 'node:crypto';
import type { Logger } from '@backline/service';
import { INTERNAL_ERROR } from '../core/errors.ts';
import type { SubgraphResponse } from '../core/fetch.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { Route } from './route.ts';

/** Completes events with the fields of other subgraphs. Viewers who are sent the same event share the work. */
export class Joiner {
  readonly #pipeline: Pipeline;
  readonly #logger: Logger;
  readonly #underWay = new Map<string, Promise<string>>();

  constructor(pipeline: Pipeline, logger: Logger) {
    this.#pipeline = pipeline;
    this.#logger = logger;
  }

  /** Resolves to the JSON that subscribers are sent, and never rejects. */
  join(route: Route, event: SubgraphResponse): Promise<string> {
    if (route.joinKey === undefined) return this.#run(route, event);
    const key = route.joinKey + JSON.stringify(event);
    const joined = this.#underWay.get(key) ?? this.#run(route, event).finally(() => this.#underWay.delete(key));
    this.#underWay.set(key, joined);
    return joined;
  }

  async #run({ subscribed, joinAs }: Route, event: SubgraphResponse): Promise<string> {
    const requestId = randomUUID();
    try {
      const { response } = await this.#pipeline.join(subscribed, event, { ...joinAs, requestId });
      return JSON.stringify(response);
    } catch (err) {
      this.#logger.error({ err, requestId }, 'An event could not be joined');
      return JSON.stringify({ errors: [INTERNAL_ERROR] });
    }
  }
}
