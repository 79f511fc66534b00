import { prettyFormatQueryPlan } from '@apollo/query-planner';
import type { Logger } from '@backline/service';
import {
  type ExecutionResult,
  executeSync,
  type GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  Kind,
} from 'graphql';
import { INTERNAL_ERROR } from '../errors.ts';
import type { Exchange } from '../exchange.ts';
import { errorAt } from '../locations.ts';
import type { Admitted } from '../operations/operation.ts';
import type { SubgraphResult } from '../subgraphs/result.ts';
import { type Backends, PlanRun } from './plan-run.ts';
import { type FieldError, ReplyBuilder } from './reply-builder.ts';
import type { FieldShape } from './shape.ts';

export interface Executor extends Backends {
  schema: GraphQLSchema;
  logger: Logger;
}

function introspect(schema: GraphQLSchema, { operation, variables }: Admitted, field: FieldShape): unknown {
  const { document, definition } = operation;
  const query = {
    ...definition,
    operation: 'query',
    selectionSet: { kind: Kind.SELECTION_SET, selections: field.nodes },
  };
  const definitions = document.definitions.map((node) => (node === definition ? (query as typeof definition) : node));
  return (
    executeSync({ schema, document: { ...document, definitions }, variableValues: variables }).data?.[field.key] ?? null
  );
}

/** A subgraph that is not built on packages/service may pass on whatever its resolver threw. */
function forClients({ message, extensions }: GraphQLFormattedError): GraphQLFormattedError {
  if (!extensions?.code || extensions.code === INTERNAL_ERROR.extensions.code) return INTERNAL_ERROR;
  const { stacktrace: _stacktrace, exception: _exception, http: _http, ...details } = extensions;
  return { message, extensions: details };
}

function toGraphQLError({ error, path, field }: Pick<FieldError, 'error'> & Partial<FieldError>): GraphQLError {
  const { message, extensions } = forClients(error);
  return errorAt(field?.nodes.slice(0, 1) ?? [], message, { path, extensions });
}

function extensionsOf({ plan, cost }: Admitted, { warnings, fetches }: Exchange): ExecutionResult['extensions'] {
  if (warnings.length === 0 && !fetches) return undefined;
  return {
    warnings: warnings.length > 0 ? warnings : undefined,
    explain: fetches && { plan: prettyFormatQueryPlan(plan), cost, fetches },
  };
}

/**
 * Runs the planner's plan. For a subscription, `event` is one result from its subgraph, and the rest of the plan joins it.
 *
 * This stands in for @apollo/gateway's `executeQueryPlan`, which rebuilds the operation for every request, sends
 * repeated keys, and cannot say which of the client's fields a failed fetch has cost.
 */
export async function execute(
  executor: Executor,
  admitted: Admitted,
  exchange: Exchange,
  event?: SubgraphResult,
): Promise<ExecutionResult> {
  const { schema, logger } = executor;
  const { node } = admitted.plan;
  const run = new PlanRun(executor, admitted, exchange);
  if (node?.kind === 'Subscription') run.acceptRoot(node.primary, event ?? {});
  await run.run(node?.kind === 'Subscription' ? node.rest : node);

  const builder = new ReplyBuilder(schema, run.failures, (field) => introspect(schema, admitted, field));
  const root = schema.getRootType(admitted.operation.summary.type);
  const result: ExecutionResult = { data: root ? builder.object(run.data, admitted.shape, root) : null };
  const [path] = builder.breaches;
  if (path) logger.error({ requestId: exchange.caller.requestId, path }, "A subgraph's answer does not fit the schema");

  const errors = [...builder.errors, ...run.failures.unplaced.map((error) => ({ error }))];
  if (errors.length > 0) result.errors = errors.map(toGraphQLError);
  const extensions = extensionsOf(admitted, exchange);
  if (extensions) result.extensions = extensions;
  return result;
}
