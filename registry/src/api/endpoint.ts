import { readFileSync } from 'node:fs';
import { type Logger, PublicError } from '@backline/service';
import {
  buildSchema,
  type DocumentNode,
  execute,
  type FormattedExecutionResult,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  isObjectType,
  parse,
  validate,
} from 'graphql';
import { z } from 'zod';

/** By type and field. A union's or an interface's value says its own `__typename`. */
export type Resolvers<Context> = Record<
  string,
  Record<string, (parent: never, given: never, context: Context) => unknown>
>;

export type Endpoint<Context> = (body: unknown, context: Context) => Promise<FormattedExecutionResult>;

interface EndpointOptions<Context> {
  /** Beside package.json. */
  files: string[];
  resolvers: Resolvers<Context>[];
  maxTokens: number;
  logger: Logger;
}

const LONGEST_INPUT_ERROR = 300;

const requestShape = z.object({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).nullish(),
  operationName: z.string().nullish(),
});

function schemaOf<Context>({ files, resolvers }: EndpointOptions<Context>): GraphQLSchema {
  const schema = buildSchema(
    files.map((file) => readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8')).join('\n'),
  );
  for (const [typeName, fields] of resolvers.flatMap((group) => Object.entries(group))) {
    const type = schema.getType(typeName);
    for (const [name, resolve] of Object.entries(fields)) {
      const field = isObjectType(type) && type.getFields()[name];
      if (!field) throw new Error(`${typeName}.${name} has a resolver, and is not in the schema.`);
      field.resolve = (parent, given, context) => resolve(parent as never, given as never, context);
    }
  }
  return schema;
}

/** Only a `PublicError` or a fault in the request is shown. Variables are never logged, since Uplink's hold a key. */
function format(error: GraphQLError, logger: Logger): GraphQLFormattedError {
  const { originalError, message, path, locations } = error;
  if (originalError instanceof PublicError) return error.toJSON();
  if (path) {
    logger.error({ err: originalError ?? error }, 'A resolver failed');
    return {
      message: 'The registry failed. Its log has the cause.',
      path,
      extensions: { code: 'INTERNAL_SERVER_ERROR' },
    };
  }
  // A fault in a variable quotes it, and it may be a whole schema.
  const half = LONGEST_INPUT_ERROR / 2;
  const short = message.length > LONGEST_INPUT_ERROR ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
  return { message: short, ...(locations && { locations }), extensions: { code: 'BAD_USER_INPUT' } };
}

export function createEndpoint<Context>(options: EndpointOptions<Context>): Endpoint<Context> {
  const { maxTokens, logger } = options;
  const schema = schemaOf(options);
  return async (body, contextValue) => {
    const request = requestShape.safeParse(body).data;
    if (!request) throw new PublicError('BAD_USER_INPUT', 'Send a JSON object with a GraphQL `query`.');
    let document: DocumentNode;
    try {
      document = parse(request.query, { maxTokens });
    } catch (error) {
      return {
        errors: [
          format(error instanceof GraphQLError ? error : new GraphQLError('The query is nested too deeply.'), logger),
        ],
      };
    }
    const faults = validate(schema, document, undefined, { maxErrors: 10 });
    const { variables: variableValues, operationName } = request;
    const { data, errors } = faults.length
      ? { data: undefined, errors: faults }
      : await execute({ schema, document, variableValues, operationName, contextValue });
    return {
      ...(data !== undefined && { data }),
      ...(errors && { errors: errors.map((error) => format(error, logger)) }),
    };
  };
}
