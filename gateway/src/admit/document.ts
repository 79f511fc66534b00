import type { Logger } from '@backline/service';
import { getOperationAST, OperationTypeNode } from 'graphql';
import { startProtocol } from '../apollo/protocol.ts';
import { Refusal } from '../core/errors.ts';
import type { GraphQLParameters, ParsedRequest } from '../core/operation.ts';
import type { Admission } from './admission.ts';
import { checkLines, limitBehind } from './limits.ts';
import { notInSafelist, type PersistedQueries } from './persisted.ts';
import type { Limits } from './settings.ts';

export interface Sent {
  parameters: GraphQLParameters;
  /** A GET may hold only a query. */
  isGet?: boolean;
}

/** Finds the document that a request holds or names. Rejects with a `Refusal`. */
export type FindDocument = (sent: Sent, admission: Admission, isExempt: boolean) => Promise<ParsedRequest>;

export async function documentFinder(
  persisted: PersistedQueries,
  limits: Limits,
  logger: Logger,
): Promise<FindDocument> {
  const protocol = await startProtocol({ logger, persisted, maxTokens: limits.MAX_TOKENS });

  function explained(refusal: Refusal, isExempt: boolean): Refusal {
    const [error] = refusal.errors;
    const code = error?.extensions?.code;
    if (error && code === 'GRAPHQL_PARSE_FAILED') return limitBehind(error, limits) ?? refusal;
    // Told only that the query is not found, a client would send its text, to no end.
    const isUnlisted = code === 'PERSISTED_QUERY_NOT_FOUND' && persisted.isSafelisting && !isExempt;
    return isUnlisted ? notInSafelist(refusal.status) : refusal;
  }

  return async ({ parameters, isGet = false }, admission, isExempt) => {
    const { query, id, operationName, variables } = parameters;
    // A document that is cached leaves Apollo Server nothing to do, unless it is to be registered or refused. Passing
    // it by saves 20 µs on a small query, of about 500 for a whole uncached request, and 17 ms on the largest.
    const text = id === undefined ? query : query === undefined ? persisted.peek(id) : undefined;
    const document = text === undefined ? undefined : admission.cache.get(text)?.document;
    if (
      text &&
      document &&
      (!isGet || getOperationAST(document, operationName)?.operation === OperationTypeNode.QUERY)
    ) {
      return { text, document, operationName, variables };
    }
    if (query) checkLines(query, limits);
    return protocol(parameters, isGet).catch((error: unknown) => {
      throw error instanceof Refusal ? explained(error, isExempt) : error;
    });
  };
}
