import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { InMemoryLRUCache } from '@apollo/utils.keyvaluecache';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { currentScope } from '../request-scope.ts';
import type { Runtime } from '../runtime.ts';
import { maskError } from './masking.ts';

const DOCUMENT_CACHE_BYTES = 8 * 1024 * 1024;

/** Copies into the reply what clients and caches noted in the request's scope. */
const reportScope: ApolloServerPlugin = {
  requestDidStart: async () => ({
    async willSendResponse({ response: { body }, overallCachePolicy }) {
      const scope = currentScope();
      if (!scope || body.kind !== 'single') return;
      const { warnings, upstreamCalls, maxAgeSeconds, cacheTags, invalidatedTags } = scope;
      const result = body.singleResult;
      if (warnings.length > 0) result.extensions = { ...result.extensions, warnings };
      if (upstreamCalls) result.extensions = { ...result.extensions, explain: { upstreamCalls } };
      if (cacheTags) result.extensions = { ...result.extensions, cacheTags: [...cacheTags] };
      if (invalidatedTags) result.extensions = { ...result.extensions, invalidate: [...invalidatedTags] };
      if (maxAgeSeconds !== undefined && overallCachePolicy.maxAge !== undefined) {
        overallCachePolicy.restrict({ maxAge: maxAgeSeconds });
      }
    },
  }),
};

export async function startApollo(schema: GraphQLSchema, { logger, metrics }: Runtime): Promise<ApolloServer> {
  const countError = metrics.counter('backline_subgraph_errors_total', 'Errors in replies, by code', ['code']);
  const apollo = new ApolloServer({
    schema,
    logger,
    // Only holders of the subgraph secret get this far, and a page on another site cannot send that header.
    introspection: true,
    csrfPrevention: false,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    documentStore: new InMemoryLRUCache<DocumentNode>({ maxSize: DOCUMENT_CACHE_BYTES }),
    formatError(formatted, error) {
      const masked = maskError(formatted, error, logger);
      countError({ code: String(masked.extensions?.code) });
      return masked;
    },
    plugins: [
      reportScope,
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}
