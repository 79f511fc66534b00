import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { InMemoryLRUCache } from '@apollo/utils.keyvaluecache';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import type { Runtime } from '../runtime.ts';
import { applyCacheHints } from './cache-hints.ts';
import { maskError } from './masking.ts';
import { notesPlugin } from './notes.ts';

const DOCUMENT_CACHE_BYTES = 8 * 1024 * 1024;

export async function startApollo(schema: GraphQLSchema, { logger, metrics }: Runtime): Promise<ApolloServer> {
  const countError = metrics.counter('backline_subgraph_errors_total', 'Errors in responses, by code', ['code']);
  applyCacheHints(schema);
  const apollo = new ApolloServer({
    schema,
    logger,
    // Only callers with the secret or a token get this far, and a page on another site cannot send those headers.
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
      notesPlugin,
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
