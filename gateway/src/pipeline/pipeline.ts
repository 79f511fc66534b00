import type { Logger, Metrics } from '@backline/service';
import type { Admitted } from '../admit/admitted.ts';
import type { FindDocument, Sent } from '../admit/document.ts';
import type { Cancellation } from '../core/cancellation.ts';
import type { Client } from '../core/client.ts';
import type { SubgraphResponse } from '../core/fetch.ts';
import type { OperationSummary, SubscriptionPlan } from '../core/operation.ts';
import type { ExecutionContext, OperationResult, SubsequentResult } from '../core/result.ts';
import { execute, executeEvent } from '../execute/execute.ts';
import type { FetchStep, Requester } from '../fetch/fetch-step.ts';
import type { Version, Versions } from '../supergraph/versions.ts';
import type { Capacity } from './capacity.ts';

/** An operation as a transport hands it over. */
export interface Incoming extends Sent {
  client: Client;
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
  version: Version;
  admitted: Admitted;
  plan: SubscriptionPlan;
}

interface Steps {
  versions: Versions;
  findDocument: FindDocument;
  fetchStep: FetchStep;
  capacity: Capacity;
  logger: Logger;
  metrics: Metrics;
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
  readonly #countOverride: (labels: Admitted['moving'][number]) => void;

  constructor(steps: Steps) {
    this.#steps = steps;
    this.#countOverride = steps.metrics.counter(
      'backline_gateway_override_requests_total',
      'Operations that select a field which a labelled @override is moving, by the subgraph that served it',
      ['field', 'label', 'subgraph'],
    );
  }

  /** Rejects with a `Refusal`. Read any deferred parts to their end, as they hold the request's slot. */
  async run(incoming: Incoming): Promise<Executed | Subscribed> {
    const { client, parameters, cancellation } = incoming;
    const release = this.#steps.capacity.take();
    let deferred: AsyncIterable<SubsequentResult> | undefined;
    try {
      const version = this.#steps.versions.current;
      const admitted = await this.#admit(version, incoming);
      for (const field of admitted.moving) this.#countOverride(field);
      if (admitted.subscription) return { kind: 'subscribed', version, admitted, plan: admitted.subscription };

      // A mutation outlives its client, since only its response says which cached data it has outdated.
      const operation = admitted.summary;
      const requester = {
        client,
        cancellation: operation.type === 'query' ? cancellation : undefined,
        holdsSlot: true,
      };
      const result = await execute(admitted, this.#contextFor(version, requester));
      deferred = result.subsequent;
      if (deferred) result.subsequent = endingWith(deferred, release);
      const registersQuery = parameters.id !== undefined && parameters.query !== undefined;
      return { kind: 'executed', operation, result, registersQuery };
    } finally {
      if (!deferred) release();
    }
  }

  /** Admits an open subscription again, under the current supergraph and the client's present rights. */
  async readmit({ plan }: Subscribed, client: Client): Promise<Subscribed> {
    const version = this.#steps.versions.current;
    const admitted = await this.#admit(version, { client, parameters: plan.parameters, canDefer: false });
    return { kind: 'subscribed', version, admitted, plan: admitted.subscription ?? plan };
  }

  /** Completes one event of a subscription with the fields of other subgraphs. */
  join({ version, admitted }: Subscribed, event: SubgraphResponse, client: Client): Promise<OperationResult> {
    return executeEvent(admitted, event, this.#contextFor(version, { client, holdsSlot: false }));
  }

  isCurrent({ version }: Subscribed): boolean {
    return version === this.#steps.versions.current;
  }

  async #admit({ admission }: Version, incoming: Omit<Incoming, 'cancellation'>): Promise<Admitted> {
    const { client, canDefer } = incoming;
    const request = await this.#steps.findDocument(incoming, admission, client.key?.isExemptFromSafelist === true);
    return admission.admit(request, client, canDefer);
  }

  #contextFor({ subgraphs }: Version, requester: Requester): ExecutionContext {
    const { fetchStep, logger } = this.#steps;
    const { wantsExplanation, requestId } = requester.client;
    const fetch = fetchStep.fetcherFor(subgraphs, requester);
    return { fetch, signal: requester.cancellation, wantsExplanation, requestId, logger };
  }
}
