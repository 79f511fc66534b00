import { ApolloServer, type ApolloServerOptionsWithGateway } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { InMemoryLRUCache } from '@apollo/utils.keyvaluecache';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { currentScope, type RequestScope } from '../request-scope.ts';
import type { Runtime } from '../runtime.ts';
import { applyCacheHints, CachePolicy } from './cache-hints.ts';
import { Executor } from './executor.ts';
import { maskError } from './masking.ts';

const DOCUMENT_CACHE_BYTES = 8 * 1024 * 1024;

/** What clients, caches and resolvers noted while the request ran. */
function extensionsOf(scope: RequestScope | undefined): Record<string, unknown> | undefined {
  if (!scope) return undefined;
  const { warnings, upstreamCalls, cacheTags, invalidatedTags } = scope;
  if (warnings.length === 0 && !upstreamCalls && !cacheTags && !invalidatedTags) return undefined;
  return {
    warnings: warnings.length > 0 ? warnings : undefined,
    explain: upstreamCalls && { upstreamCalls },
    cacheTags: cacheTags && [...cacheTags],
    invalidate: invalidatedTags && [...invalidatedTags],
  };
}

/** Apollo Server's `gateway` option is its public way to take another executor, and it still formats that one's errors. */
function executorFor(schema: GraphQLSchema): ApolloServerOptionsWithGateway<object>['gateway'] {
  applyCacheHints(schema);
  const executor = new Executor(schema);
  return {
    onSchemaLoadOrUpdate(listener) {
      listener({ apiSchema: schema, coreSupergraphSdl: '' });
      return () => {};
    },
    load: async () => ({
      async executor({ queryHash: hash, document, request: { operationName, variables }, response, context }) {
        const policy = new CachePolicy();
        const result = await executor.execute({ hash, document, operationName, variables, rootValue: policy, context });
        const scope = currentScope();
        if (!result.errors) response?.http?.headers.set('cache-control', policy.header(scope?.maxAgeSeconds));
        return { ...result, extensions: extensionsOf(scope) };
      },
    }),
    stop: async () => {},
  };
}

export async function startApollo(schema: GraphQLSchema, { logger, metrics }: Runtime): Promise<ApolloServer> {
  const countError = metrics.counter('backline_subgraph_errors_total', 'Errors in responses, by code', ['code']);
  const apollo = new ApolloServer({
    gateway: executorFor(schema),
    logger,
    // Only holders of the subgraph secret get this far, and a page on another site cannot send that header.
    introspection: true,
    csrfPrevention: false,
    persistedQueries: false,
    stringifyResult: (result) => JSON.stringify(result),
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    documentStore: new InMemoryLRUCache<DocumentNode>({ maxSize: DOCUMENT_CACHE_BYTES }),
    formatError(formatted, error) {
      const masked = maskError(formatted, error, logger);
      countError({ code: String(masked.extensions?.code) });
      return masked;
    },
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
