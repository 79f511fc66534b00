import type { Logger } from '@backline/service';
import type { Admitted } from '../admit/admitted.ts';
import type { Cancellation } from '../core/cancellation.ts';
import type { Client } from '../core/client.ts';
import type { SubgraphResponse } from '../core/fetch.ts';
import type { OperationSummary, ParsedRequest, Rejection, SubscriptionPlan } from '../core/operation.ts';
import type { ExecutionContext, OperationResult, SubsequentResult } from '../core/result.ts';
import { execute, executeEvent } from '../execute/execute.ts';
import type { FetchStep, Requester } from '../fetch/fetch-step.ts';
import type { Subgraphs } from '../fetch/subgraphs.ts';
import type { Graph } from '../supergraph/graph.ts';
import type { Supergraph } from '../supergraph/supergraph.ts';
import type { Capacity } from './capacity.ts';

/** An operation as a transport hands it over. */
export interface Incoming {
  client: Client;
  /** Reads the request in the transport's own form. */
  read(graph: Graph<Subgraphs>): Promise<ParsedRequest | Rejection>;
  /** Whether the transport can deliver deferred parts. */
  canDefer: boolean;
  /** Aborted when the client leaves. */
  cancellation: Cancellation;
}

/** A query or a mutation that has run, at least as far as its first part. */
export interface Executed {
  kind: 'executed';
  operation: OperationSummary;
  result: OperationResult;
  /** It registered a persisted query, which a cached response would not do again. */
  registersQuery: boolean;
}

/** A subscription that has passed every check, and has yet to be opened. */
export interface Subscribed {
  kind: 'subscribed';
  graph: Graph<Subgraphs>;
  admitted: Admitted;
  plan: SubscriptionPlan;
}

export type Outcome = Rejection | Executed | Subscribed;

interface Steps {
  supergraph: Supergraph<Subgraphs>;
  fetchStep: FetchStep;
  capacity: Capacity;
  logger: Logger;
}

async function* endingWith<Part>(parts: AsyncIterable<Part>, end: () => void): AsyncIterable<Part> {
  try {
    yield* parts;
  } finally {
    end();
  }
}

/** What every operation goes through, whatever its transport: admit, then execute, which fetches. */
export class Pipeline {
  readonly #steps: Steps;

  constructor(steps: Steps) {
    this.#steps = steps;
  }

  /** Throws a `Refusal` when overloaded. Read any deferred parts to their end, as they hold the request's slot. */
  async run({ client, read, canDefer, cancellation }: Incoming): Promise<Outcome> {
    const { supergraph, capacity } = this.#steps;
    const release = capacity.take();
    let deferred: AsyncIterable<SubsequentResult> | undefined;
    try {
      // The request keeps this version of the supergraph, whatever is loaded meanwhile.
      const graph = supergraph.current;
      const request = await read(graph);
      if (request.kind === 'rejected') return request;

      const admitted = await graph.admit(request, { canDefer });
      if (admitted.kind === 'rejected') return admitted;
      if (admitted.subscription) return { kind: 'subscribed', graph, admitted, plan: admitted.subscription };

      // A mutation outlives its client, since only its response says which cached data it has outdated.
      const operation = admitted.summary;
      const requester = {
        client,
        cancellation: operation.type === 'query' ? cancellation : undefined,
        holdsSlot: true,
      };
      const result = await execute(admitted, this.#contextFor(graph, requester));
      deferred = result.subsequent;
      if (deferred) result.subsequent = endingWith(deferred, release);
      return { kind: 'executed', operation, result, registersQuery: request.registersQuery };
    } finally {
      if (!deferred) release();
    }
  }

  /** Admits an open subscription again, under the current supergraph. */
  async readmit({ plan }: Subscribed): Promise<Subscribed | Rejection> {
    const graph = this.#steps.supergraph.current;
    const request = await graph.read(plan.parameters);
    const admitted = request.kind === 'rejected' ? request : await graph.admit(request, { canDefer: false });
    if (admitted.kind === 'rejected') return admitted;
    return { kind: 'subscribed', graph, admitted, plan: admitted.subscription ?? plan };
  }

  /** Completes one event of a subscription with the fields of other subgraphs. */
  join({ graph, admitted }: Subscribed, event: SubgraphResponse, client: Client): Promise<OperationResult> {
    return executeEvent(admitted, event, this.#contextFor(graph, { client, holdsSlot: false }));
  }

  isCurrent({ graph }: Subscribed): boolean {
    return graph === this.#steps.supergraph.current;
  }

  #contextFor({ subgraphs }: Graph<Subgraphs>, requester: Requester): ExecutionContext {
    const { fetchStep, logger } = this.#steps;
    const { wantsExplanation, requestId } = requester.client;
    const fetch = fetchStep.fetcherFor(subgraphs, requester);
    return { fetch, signal: requester.cancellation, wantsExplanation, requestId, logger };
  }
}
