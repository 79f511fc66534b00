import { type Environment, parseSettings, toError } from '@backline/service';
import { type DocumentNode, GraphQLError, type GraphQLSchema, parse } from 'graphql';
import { limitSettings } from '../config.ts';
import { limitBehind } from '../operations/limits.ts';
import type { Variables } from '../operations/operation.ts';
import { Operations } from '../operations/operations.ts';
import { loadFederation } from './federation.ts';

export interface SupergraphInspector {
  schema: GraphQLSchema;
  /** Validates, prices and plans an operation as the gateway would. */
  check(query: string, variables?: Variables, operationName?: string): { errors: GraphQLError[]; cost?: number };
}

/** Loads a supergraph as the gateway would, with no port and no network. Rejects with the reason if it cannot. */
export async function inspectSupergraph(sdl: string, environment: Environment = {}): Promise<SupergraphInspector> {
  const limits = parseSettings(limitSettings, environment);
  const federation = await loadFederation(sdl, () => ({ process: () => Promise.reject(new Error('Not connected')) }));
  const operations = new Operations({ federation, limits, megabytes: 0, isAllowed: () => true });
  return {
    schema: federation.schema,
    check(query, variables, operationName) {
      let document: DocumentNode;
      try {
        document = parse(query, { maxTokens: limits.MAX_TOKENS });
      } catch (error) {
        const { message } = toError(error);
        return {
          errors: [limitBehind(message, limits) ?? (error instanceof GraphQLError ? error : new GraphQLError(message))],
        };
      }
      const verdict = operations.admit({ hash: query, document, variables, operationName });
      return Array.isArray(verdict) ? { errors: verdict } : { errors: [], cost: verdict.cost };
    },
  };
}
