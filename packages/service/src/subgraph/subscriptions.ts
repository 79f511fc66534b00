import type { Server } from 'node:http';
import {
  createSourceEventStream,
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  type GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
} from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { z } from 'zod';
import type { Headers } from '../headers.ts';
import type { Logger } from '../logger.ts';
import { runInScope } from '../request-scope.ts';
import type { OpenService } from './definition.ts';
import { maskError } from './masking.ts';
import { scopeOf } from './scope.ts';

interface Options {
  server: Server;
  schema: GraphQLSchema;
  opened: OpenService<object>;
  mayCall(headers: Headers): boolean | Promise<boolean>;
  logger: Logger;
}

const headerRecord = z.record(z.string(), z.string()).catch({});

/** Runs one step of an operation with a scope and a context of its own, so that no loader or viewer outlives it. */
type Step = <Result>(work: (newContext: () => object) => Result) => Result;

async function subscribe(args: ExecutionArgs): Promise<AsyncIterableIterator<ExecutionResult> | ExecutionResult> {
  const step = args.contextValue as Step;
  const stream = await step((newContext) => createSourceEventStream({ ...args, contextValue: newContext() }));
  if (!(Symbol.asyncIterator in stream)) return stream;
  const events = stream[Symbol.asyncIterator]();
  const results: AsyncIterableIterator<ExecutionResult> = {
    [Symbol.asyncIterator]: () => results,
    async next() {
      const event = await step(() => events.next());
      if (event.done) return event;
      return {
        value: await step((newContext) => execute({ ...args, rootValue: event.value, contextValue: newContext() })),
      };
    },
    async return() {
      await events.return?.();
      return { done: true, value: undefined };
    },
  };
  return results;
}

/**
 * Serves graphql-ws at `/graphql`, and returns its way to stop. Headers may come with the upgrade, as connection
 * parameters, or in an operation's `extensions.headers`, which lets one socket carry many viewers.
 */
export function serveSubscriptions({ server, schema, opened, mayCall, logger }: Options): () => unknown {
  // graphql-ws wraps what a stream throws in an error with no path, which would pass for one about the request.
  const mask = (errors: readonly GraphQLError[]): GraphQLFormattedError[] =>
    errors.map((error) => maskError(error.toJSON(), error.originalError ?? error, logger));
  const { dispose } = useServer(
    {
      schema,
      subscribe,
      execute: (args) => (args.contextValue as Step)((newContext) => execute({ ...args, contextValue: newContext() })),
      onConnect: ({ extra, connectionParams }) =>
        mayCall({ ...extra.request.headers, ...headerRecord.parse(connectionParams) }),
      context({ extra, connectionParams }, _id, { extensions }): Step {
        const headers = {
          ...extra.request.headers,
          ...headerRecord.parse(connectionParams),
          ...headerRecord.parse(extensions?.headers),
        };
        return (work) =>
          runInScope(scopeOf(headers), () => work(() => opened.context({ headers, setReplyHeader: () => {} })));
      },
      onNext: (_context, _id, _payload, _args, { data, errors }) => ({ data, errors: errors && mask(errors) }),
      onError: (_context, _id, _payload, errors) => mask(errors),
    },
    new WebSocketServer({ server, path: '/graphql' }),
  );
  return dispose;
}
