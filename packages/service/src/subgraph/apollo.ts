import {
  ApolloServer,
  type ApolloServerOptionsWithGateway,
  type ApolloServerPlugin,
  type GraphQLRequestContextResponseForOperation,
  type GraphQLRequestListener,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { InMemoryLRUCache } from '@apollo/utils.keyvaluecache';
import type { DocumentNode, ExecutionResult, GraphQLSchema } from 'graphql';
import { currentScope, type RequestScope } from '../request-scope.ts';
import type { Runtime } from '../runtime.ts';
import { applyCacheHints, CachePolicy } from './cache-hints.ts';
import { Executor } from './executor.ts';
import { maskError } from './masking.ts';

const DOCUMENT_CACHE_BYTES = 8 * 1024 * 1024;

type Call = GraphQLRequestContextResponseForOperation<object>;
type Gateway = ApolloServerOptionsWithGateway<object>['gateway'];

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

async function run(executor: Executor, call: Call): Promise<ExecutionResult> {
  const { queryHash: hash = call.source, document, request, response, contextValue: context } = call;
  const { operationName, variables } = request;
  const policy = new CachePolicy();
  const result = await executor.execute({ hash, document, operationName, variables, rootValue: policy, context });
  const scope = currentScope();
  if (!result.errors) response.http.headers.set('cache-control', policy.header(scope?.maxAgeSeconds));
  return { ...result, extensions: extensionsOf(scope) };
}

/**
 * Apollo Server has two public ways to take another executor. Only `gateway` formats its errors, but it makes objects
 * that V8 frees only in a full collection. So a plugin runs each operation, and passes on just the results with errors.
 */
function executionOf(schema: GraphQLSchema): { plugin: ApolloServerPlugin; gateway: Gateway } {
  applyCacheHints(schema);
  const executor = new Executor(schema);
  const failed = new WeakMap<object, ExecutionResult>();
  const listener: GraphQLRequestListener<object> = {
    async responseForOperation(call) {
      const result = await run(executor, call);
      if (!result.errors) return { http: call.response.http, body: { kind: 'single', singleResult: result } };
      failed.set(call.contextValue, result);
      return null;
    },
  };
  return {
    plugin: { requestDidStart: async () => listener },
    gateway: {
      onSchemaLoadOrUpdate(onLoad) {
        onLoad({ apiSchema: schema, coreSupergraphSdl: '' });
        return () => {};
      },
      load: async () => ({ executor: async ({ context }) => failed.get(context) as ExecutionResult }),
      stop: async () => {},
    },
  };
}

export async function startApollo(schema: GraphQLSchema, { logger, metrics }: Runtime): Promise<ApolloServer> {
  const countError = metrics.counter('backline_subgraph_errors_total', 'Errors in responses, by code', ['code']);
  const { plugin, gateway } = executionOf(schema);
  const apollo = new ApolloServer({
    gateway,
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
      plugin,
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
