import { ApolloLink, makeVar } from '@apollo/client';
import { canonicalStringify } from '@apollo/client/utilities';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import { map, tap } from 'rxjs';
import type { Damage } from './keep-known.ts';
import { errorsOf, isFailure } from './outcome.ts';

export interface Warning {
  code: string;
  upstream: string;
  retryAfterSeconds?: number;
}

/** What went wrong in the latest response to a query. */
export interface Report {
  errors: readonly GraphQLFormattedError[];
  warnings: readonly Warning[];
  receivedAt: number;
  /** How many responses in a row have had an error or a warning. */
  streak: number;
}

type Chunk = FormattedExecutionResult & { hasNext?: boolean; incremental?: readonly FormattedExecutionResult[] };

/**
 * Apollo Client hides a response's warnings, and forgets its errors at the next write to the cache: one like would
 * turn "could not load the lyrics" into "no lyrics". So both are kept here until the query is answered again.
 */
export const reports = makeVar<ReadonlyMap<string, Report>>(new Map());

export function reportKey(operationName: string | undefined, variables: object | undefined): string {
  return `${operationName} ${canonicalStringify(variables ?? {})}`;
}

function publish(key: string, report: Report): void {
  const all = new Map(reports());
  if (report.errors.length + report.warnings.length > 0) all.set(key, report);
  else if (!all.delete(key)) return;
  reports(all);
}

export const reportsLink = new ApolloLink((operation, forward) => {
  if (operation.operationType !== 'query') return forward(operation);
  const key: string = operation.getContext().reportKey ?? reportKey(operation.operationName, operation.variables);
  const earlier = reports().get(key);
  const errors: GraphQLFormattedError[] = [];
  const warnings: Warning[] = [];

  // Until the last deferred part has arrived, the cache may still hold the nulls of the earlier response.
  const update = (isComplete: boolean): void =>
    publish(key, {
      errors: [...errors, ...((!isComplete && earlier?.errors) || [])],
      warnings: [...warnings, ...((!isComplete && earlier?.warnings) || [])],
      receivedAt: Date.now(),
      streak: (earlier?.streak ?? 0) + 1,
    });

  return forward(operation).pipe(
    tap({
      next(result) {
        const chunk = result as Chunk;
        for (const each of [chunk, ...(chunk.incremental ?? [])]) {
          errors.push(...(each.errors ?? []));
          warnings.push(...((each.extensions?.warnings ?? []) as Warning[]));
        }
        update(!chunk.hasNext);
      },
      error(error) {
        errors.push(...errorsOf(error));
        update(true);
      },
    }),
    map((result) => {
      const damage: Damage = {
        failedFields: errors.filter(isFailure).flatMap(({ path = [] }) => path),
        hasWarnings: warnings.length > 0,
      };
      return { ...result, extensions: { ...result.extensions, ...damage } };
    }),
  );
});
