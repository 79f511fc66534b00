import type { HTTPGraphQLRequest, HTTPGraphQLResponse } from '@apollo/server';
import { type ExecutionResult, type FormattedExecutionResult, GraphQLError, OperationTypeNode } from 'graphql';
import type { GatewayRuntime } from '../config.ts';
import type { Exchange } from '../exchange.ts';
import { type Executor, execute } from '../execution/execute.ts';
import type { Monitor } from '../monitor.ts';
import type { Admitted, Variables } from '../operations/operation.ts';
import { type OperationRequest, Operations } from '../operations/operations.ts';
import type { PersistedQueries } from '../operations/persisted.ts';
import type { SubgraphResult } from '../subgraphs/result.ts';
import type { Subgraph } from '../subgraphs/subgraph.ts';
import type { Subgraphs } from '../subgraphs/subgraphs.ts';
import { startApollo } from './apollo.ts';
import { loadFederation } from './federation.ts';

export interface GraphParts {
  runtime: GatewayRuntime;
  monitor: Monitor;
  subgraphs: Subgraphs;
  persisted: PersistedQueries;
}

export interface GraphQLParameters {
  query?: string | undefined;
  operationName?: string | undefined;
  variables?: Variables | undefined;
  extensions?: Record<string, unknown> | undefined;
}

/** One version of the supergraph, ready to serve. A request keeps the version it began with, whatever is loaded meanwhile. */
export interface Graph {
  subgraphs: readonly Subgraph[];
  operations: Operations;
  subgraph(name: string): Subgraph;
  answerHttp(request: HTTPGraphQLRequest, exchange: Exchange): Promise<HTTPGraphQLResponse>;
  /**
   * Runs an operation that came by another transport, through the same checks. A subscription is not run: it is left in
   * `exchange.admitted`, and the result is to be ignored.
   */
  answer(parameters: GraphQLParameters, exchange: Exchange): Promise<FormattedExecutionResult>;
  /** Completes one event of a subscription with the fields of other subgraphs. Give each event a new exchange. */
  join(subscription: Admitted, event: SubgraphResult, exchange: Exchange): Promise<ExecutionResult>;
}

function needsStream(): GraphQLError {
  return new GraphQLError('A subscription needs a WebSocket, or a POST that accepts text/event-stream.', {
    extensions: { code: 'BAD_REQUEST' },
  });
}

export async function loadGraph(sdl: string, { runtime, subgraphs, persisted }: GraphParts): Promise<Graph> {
  const { settings, logger } = runtime;
  const byName = new Map<string, Subgraph>();
  const federation = await loadFederation(sdl, (name, routingUrl) => {
    const subgraph = subgraphs.open(name, routingUrl);
    byName.set(name, subgraph);
    return subgraph;
  });
  const operations = new Operations({
    federation,
    limits: settings,
    megabytes: settings.OPERATION_CACHE_MB,
    isAllowed: (document) => persisted.allows(document),
  });
  const executor: Executor = { ...federation, logger, subgraph: (name) => byName.get(name) as Subgraph };

  async function run(request: OperationRequest, exchange: Exchange): Promise<ExecutionResult> {
    const admitted = operations.admit(request);
    if (Array.isArray(admitted)) return { errors: admitted };
    exchange.admitted = admitted;
    if (admitted.operation.summary.type === OperationTypeNode.SUBSCRIPTION) return { errors: [needsStream()] };
    return execute(executor, admitted, exchange);
  }
  const apollo = await startApollo({ runtime, federation, operations, persisted, run });

  return {
    subgraphs: [...byName.values()],
    operations,
    subgraph: executor.subgraph,
    answerHttp: (httpGraphQLRequest, exchange) =>
      apollo.executeHTTPGraphQLRequest({ httpGraphQLRequest, context: async () => ({ exchange }) }),
    async answer(parameters, exchange) {
      const { body } = await apollo.executeOperation(parameters, { contextValue: { exchange } });
      return body.kind === 'single' ? body.singleResult : body.initialResult;
    },
    join: (subscription, event, exchange) => execute(executor, subscription, exchange, event),
  };
}
