import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { ExecutionResult, GraphQLFormattedError } from 'graphql';
import type { GatewayRuntime } from '../config.ts';
import { INTERNAL_ERROR } from '../errors.ts';
import type { Exchange } from '../exchange.ts';
import { limitBehind } from '../operations/limits.ts';
import type { OperationRequest, Operations } from '../operations/operations.ts';
import { notInSafelist, type PersistedQueries } from '../operations/persisted.ts';
import type { Federation } from './federation.ts';

export interface Context {
  exchange: Exchange;
}

interface Options {
  runtime: GatewayRuntime;
  federation: Federation;
  operations: Operations;
  persisted: PersistedQueries;
  run(request: OperationRequest, exchange: Exchange): Promise<ExecutionResult>;
}

/** Apollo Server speaks the protocol: the request's form, CSRF prevention, persisted queries, parsing and errors. */
export async function startApollo(options: Options): Promise<ApolloServer<Context>> {
  const { runtime, federation, operations, persisted, run } = options;
  const { settings, logger } = runtime;

  function formatError(formatted: GraphQLFormattedError, err: unknown): GraphQLFormattedError {
    const code = formatted.extensions?.code;
    if (code === 'GRAPHQL_PARSE_FAILED') return limitBehind(formatted.message, settings)?.toJSON() ?? formatted;
    if (code === 'PERSISTED_QUERY_NOT_FOUND' && persisted.isSafelisting) return notInSafelist().toJSON();
    if (code !== INTERNAL_ERROR.extensions.code || formatted.message === INTERNAL_ERROR.message) return formatted;
    // Apollo Server gives these two no code of their own.
    if (/^(provided sha does not match|Unsupported persisted query)/.test(formatted.message)) {
      return { ...formatted, extensions: { code: 'BAD_REQUEST' } };
    }
    logger.error({ err }, 'An operation failed');
    return INTERNAL_ERROR;
  }

  const apollo = new ApolloServer<Context>({
    gateway: {
      onSchemaLoadOrUpdate(listener) {
        listener({ apiSchema: federation.schema, coreSupergraphSdl: federation.sdl });
        return () => {};
      },
      load: async () => ({
        executor: ({ queryHash, document, request: { operationName, variables }, context }) =>
          run({ hash: queryHash, document, operationName, variables }, context.exchange),
      }),
      stop: async () => {},
    },
    logger,
    formatError,
    stringifyResult: (result) => JSON.stringify(result),
    parseOptions: { maxTokens: settings.MAX_TOKENS },
    persistedQueries: { cache: persisted },
    // `Operations` validates, after the limits that keep validation short, and stores what has passed.
    dangerouslyDisableValidation: true,
    documentStore: {
      get: async (key) => operations.cache.get(key.slice(key.indexOf(':') + 1))?.document,
      set: async () => {},
      delete: async () => {},
    },
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}
