import { ApolloServer, type ApolloServerPlugin, HeaderMap } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { Logger } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';
import { INTERNAL_ERROR, Refusal } from '../core/errors.ts';
import type { GraphQLParameters, ParsedRequest } from '../core/operation.ts';

export interface ProtocolOptions {
  logger: Logger;
  maxTokens: number;
  /** Query texts by their hash or id. */
  persisted: { get(id: string): Promise<string | undefined>; register(hash: string, text: string): void };
}

/** Rejects with a `Refusal`. */
export type Protocol = (parameters: GraphQLParameters, isGet: boolean) => Promise<ParsedRequest>;

/** Apollo Server makes a shallow copy of each context, so the parsed request comes back in an inner object. */
interface Context {
  output: { parsed?: Pick<ParsedRequest, 'text' | 'document'> };
}

/** Takes over where Apollo Server would begin to execute. */
const listener: Awaited<ReturnType<NonNullable<ApolloServerPlugin<Context>['requestDidStart']>>> = {
  async responseForOperation({ contextValue, source, document, response }) {
    contextValue.output.parsed = { text: source, document };
    return { http: response.http, body: { kind: 'single', singleResult: {} } };
  },
};

/** Apollo Server puts a prefix and a colon before each hash that it uses as a key. */
function hashIn(key: string): string {
  return key.slice(key.indexOf(':') + 1);
}

function errorFormatter(logger: Logger) {
  return (error: GraphQLFormattedError, err: unknown): GraphQLFormattedError => {
    if (error.extensions?.code !== INTERNAL_ERROR.extensions.code) return error;
    // Apollo Server gives this one no code of its own.
    if (error.message.startsWith('provided sha does not match'))
      return { ...error, extensions: { code: 'BAD_REQUEST' } };
    logger.error({ err }, 'A request could not be read');
    return INTERNAL_ERROR;
  };
}

/** Apollo Server speaks the protocol: it looks up and registers persisted queries, parses, and keeps a GET to queries. */
export async function startProtocol({ logger, maxTokens, persisted }: ProtocolOptions): Promise<Protocol> {
  const apollo = new ApolloServer<Context>({
    // Admission validates, after the limits that keep validation short, so no real schema is needed here.
    typeDefs: 'type Query { unused: Int }',
    dangerouslyDisableValidation: true,
    documentStore: null,
    logger,
    formatError: errorFormatter(logger),
    parseOptions: { maxTokens },
    persistedQueries: {
      cache: {
        get: (key) => persisted.get(hashIn(key)),
        set: async (key, text) => persisted.register(hashIn(key), text),
        delete: async () => {},
      },
    },
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    plugins: [
      { requestDidStart: async () => listener },
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
    ],
  });
  await apollo.start();

  return async ({ query, id, operationName, variables }, isGet) => {
    const output: Context['output'] = {};
    const { body, http } = await apollo.executeOperation(
      {
        query,
        operationName,
        extensions: id === undefined ? undefined : { persistedQuery: { version: 1, sha256Hash: id } },
        http: { method: isGet ? 'GET' : 'POST', search: '', headers: new HeaderMap(), body: undefined },
      },
      { contextValue: { output } },
    );
    if (output.parsed) return { ...output.parsed, operationName, variables };
    const errors = (body.kind === 'single' && body.singleResult.errors) || [INTERNAL_ERROR];
    throw Object.assign(new Refusal(http.status ?? 200, errors), { allow: http.headers.get('allow') });
  };
}
