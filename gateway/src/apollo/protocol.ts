import { hash as digest } from 'node:crypto';
import { ApolloServer, type ApolloServerPlugin, type GraphQLResponse, HeaderMap } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { Logger } from '@backline/service';
import type { DocumentNode, GraphQLFormattedError, GraphQLSchema } from 'graphql';
import { INTERNAL_ERROR } from '../core/errors.ts';
import { isRecord } from '../core/json.ts';
import type { GraphQLParameters, HttpRequest, ParsedRequest, Rejection } from '../core/operation.ts';
import { rejection } from '../core/rejection.ts';

export interface ProtocolOptions {
  schema: GraphQLSchema;
  logger: Logger;
  maxTokens: number;
  /** Query texts by their hash or id. */
  persisted: { get(hash: string): string | undefined; register(hash: string, text: string): void };
  /** Spares the parsing of a text that has been admitted before. */
  knownDocument(hash: string): DocumentNode | undefined;
  /** May put a clearer error in the place of one of Apollo Server's. */
  explainError(error: GraphQLFormattedError): GraphQLFormattedError | undefined;
}

export interface Protocol {
  readHttp(request: HttpRequest): Promise<ParsedRequest | Rejection>;
  read(parameters: GraphQLParameters): Promise<ParsedRequest | Rejection>;
}

/** Apollo Server makes a shallow copy of each context, so the parsed request comes back in an inner object. */
interface Context {
  output: { parsed?: ParsedRequest };
}

const NO_BODY: GraphQLResponse['body'] = { kind: 'single', singleResult: {} };

/** Takes over where Apollo Server would begin to execute. */
const listener: Awaited<ReturnType<NonNullable<ApolloServerPlugin<Context>['requestDidStart']>>> = {
  async responseForOperation({ contextValue, queryHash, source, document, request, metrics, response }) {
    contextValue.output.parsed = {
      kind: 'parsed',
      hash: queryHash as string,
      text: source,
      document,
      operationName: request.operationName || undefined,
      variables: request.variables ?? {},
      registersQuery: metrics.persistedQueryRegister === true,
    };
    return { http: response.http, body: NO_BODY };
  },
};

/** Apollo Server puts a prefix and a colon before each hash that it uses as a key. */
function hashIn(key: string): string {
  return key.slice(key.indexOf(':') + 1);
}

function errorFormatter({ logger, explainError }: ProtocolOptions) {
  return (error: GraphQLFormattedError, err: unknown): GraphQLFormattedError => {
    if (error.extensions?.code !== INTERNAL_ERROR.extensions.code) return explainError(error) ?? error;
    // Apollo Server gives these two no code of their own.
    if (/^(provided sha does not match|Unsupported persisted query)/.test(error.message)) {
      return { ...error, extensions: { code: 'BAD_REQUEST' } };
    }
    logger.error({ err }, 'A request could not be read');
    return INTERNAL_ERROR;
  };
}

/** The commonest request, a plain POST of a text that has been admitted before, leaves Apollo Server nothing to decide. */
function readRepeat(body: unknown, knownDocument: ProtocolOptions['knownDocument']): ParsedRequest | undefined {
  if (!isRecord(body) || typeof body.query !== 'string') return undefined;
  const { query: text, variables = null, operationName = null, extensions = null } = body;
  if (variables !== null && !isRecord(variables)) return undefined;
  if (operationName !== null && typeof operationName !== 'string') return undefined;
  if (extensions !== null && (!isRecord(extensions) || 'persistedQuery' in extensions)) return undefined;
  const hash = digest('sha256', text);
  const document = knownDocument(hash);
  return (
    document && {
      kind: 'parsed',
      hash,
      text,
      document,
      operationName: operationName || undefined,
      variables: variables ?? {},
      registersQuery: false,
    }
  );
}

/** Apollo Server speaks the protocol: the request's form and method, persisted queries and parsing. */
export async function startProtocol(options: ProtocolOptions): Promise<Protocol> {
  const { schema, logger, maxTokens, persisted, knownDocument } = options;
  const ignore = async (): Promise<void> => {};
  const apollo = new ApolloServer<Context>({
    schema,
    logger,
    formatError: errorFormatter(options),
    stringifyResult: ({ errors }) => (errors ? JSON.stringify({ errors }) : ''),
    parseOptions: { maxTokens },
    persistedQueries: {
      cache: {
        get: async (key) => persisted.get(hashIn(key)),
        set: async (key, text) => persisted.register(hashIn(key), text),
        delete: ignore,
      },
    },
    // The transport takes only JSON by POST, and withholds the cookie from a GET that another site could have sent.
    csrfPrevention: false,
    // Admission validates, after the limits that keep validation short, and keeps what has passed.
    dangerouslyDisableValidation: true,
    documentStore: { get: async (key) => knownDocument(hashIn(key)), set: ignore, delete: ignore },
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

  return {
    async readHttp({ method, search, body }) {
      const repeat = method === 'POST' && readRepeat(body, knownDocument);
      if (repeat) return repeat;
      const output: Context['output'] = {};
      const response = await apollo.executeHTTPGraphQLRequest({
        httpGraphQLRequest: { method, search, headers: new HeaderMap(), body },
        context: async () => ({ output }),
      });
      if (output.parsed) return output.parsed;
      const { errors } = response.body.kind === 'complete' ? JSON.parse(response.body.string) : { errors: [] };
      return { ...rejection(errors, response.status ?? 200), allow: response.headers.get('allow') };
    },

    async read(parameters) {
      const output: Context['output'] = {};
      const { body, http } = await apollo.executeOperation(parameters, { contextValue: { output } });
      const errors = body.kind === 'single' ? body.singleResult.errors : undefined;
      return output.parsed ?? rejection(errors ?? [INTERNAL_ERROR], http.status ?? 200);
    },
  };
}
