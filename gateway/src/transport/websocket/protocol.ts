import type { Headers } from '@backline/service';
import { GraphQLError, type GraphQLFormattedError, GraphQLSchema, parse } from 'graphql';
import { CloseCode, makeServer, type Server } from 'graphql-ws';
import { Cancellation } from '../../core/cancellation.ts';
import { isRecord } from '../../core/json.ts';
import type { Sink } from '../../subscriptions/subscriber.ts';
import type { RunOperation } from './operation.ts';
import type { Session } from './session.ts';

/** Every event repeats the id. Clients use UUIDs or counters. */
const LONGEST_ID = 256;
/** What an HTTP header could have carried, since that is how it reaches a subgraph. */
const HEADER_VALUE = /^[ -~]{1,8192}$/;
/** Stands for a value that cannot be sent on, and fails as any bad token or key does. */
const UNREADABLE = 'unreadable';
const MOST_PARAMETERS = 100;
/** graphql-ws wants a schema and a document of each operation. The pipeline parses and checks the real one. */
const STAND_IN = { schema: new GraphQLSchema({}), document: parse('{ __typename }') };
const DONE = { done: true, value: undefined } as const;

/** Connection parameters stand in for headers: in any letter case, alone or under `headers`, as IDEs send them. */
function headersIn(parameters: unknown): Headers {
  if (!isRecord(parameters)) return {};
  const entries = [parameters.headers, parameters].filter(isRecord).flatMap((source) => Object.entries(source));
  return Object.fromEntries(
    entries
      .filter(([, value]) => value)
      .slice(0, MOST_PARAMETERS)
      .map(([name, value]) => [
        name.toLowerCase(),
        typeof value === 'string' && HEADER_VALUE.test(value) ? value : UNREADABLE,
      ]),
  );
}

/** Carries a refusal's errors through graphql-ws, which keeps only what an iterator throws. */
class Refused extends Error {
  readonly errors: readonly GraphQLFormattedError[];

  constructor(errors: readonly GraphQLFormattedError[]) {
    super('The operation was refused.');
    this.errors = errors;
  }
}

/**
 * One operation, as graphql-ws sees it: an iterator that only ends. Results go straight to the socket, as they are JSON
 * already. Yielded, each would be serialised again for each subscriber.
 */
class Operation implements Sink, AsyncIterableIterator<never> {
  readonly cancellation = new Cancellation();
  readonly #ended = Promise.withResolvers<typeof DONE>();
  readonly #session: Session;
  readonly #opening: string;

  constructor(session: Session, id: string) {
    this.#session = session;
    this.#opening = `{"id":${JSON.stringify(id)},"type":"next","payload":`;
  }

  send(result: string): void {
    if (!this.cancellation.aborted) this.#session.send(`${this.#opening}${result}}`);
  }

  complete(): void {
    this.#ended.resolve(DONE);
  }

  refuse(errors: readonly GraphQLFormattedError[]): void {
    this.#ended.reject(new Refused(errors));
  }

  next(): Promise<typeof DONE> {
    return this.#ended.promise;
  }

  /** The client has stopped it, or gone. */
  async return(): Promise<typeof DONE> {
    this.complete();
    this.cancellation.abort();
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

/** graphql-ws's server speaks the protocol, and hands each operation to `run`. */
export function createProtocol(run: RunOperation, initTimeoutMs: number): Server<Session> {
  return makeServer<Record<string, unknown>, Session>({
    connectionInitWaitTimeout: initTimeoutMs,
    onConnect({ extra: session, connectionParams }) {
      session.headers = headersIn(connectionParams);
    },
    onSubscribe: ({ extra: session }, id) => {
      const operation = new Operation(session, id);
      const { cancellation } = operation;
      const message = session.takeMessage();
      const start = (): Operation => {
        if (id.length > LONGEST_ID) session.close(CloseCode.BadRequest, `An id is at most ${LONGEST_ID} characters`);
        else void session.run(() => run(message, operation, cancellation));
        return operation;
      };
      return { ...STAND_IN, contextValue: start };
    },
    execute: ({ contextValue: start }) => (start as () => Operation)(),
    onError: (_context, _id, _payload, [error]) =>
      error instanceof GraphQLError && error.originalError instanceof Refused ? error.originalError.errors : undefined,
  });
}
