import type { OutgoingHttpHeaders } from 'node:http';
import type { FormattedExecutionResult } from 'graphql';
import { HEADER } from '../headers.ts';
import { listen } from '../listen.ts';
import type { Environment, SettingsOf, SettingsShape } from '../settings.ts';
import { createSubgraphApp } from '../subgraph/app.ts';
import type { ServiceDefinition } from '../subgraph/definition.ts';
import { openRuntime, type TestRuntime } from './open-runtime.ts';

type Values = Record<string, unknown>;
type RequestHeaders = Record<string, string>;

export interface SubgraphReply {
  status: number;
  headers: OutgoingHttpHeaders;
  body: FormattedExecutionResult;
}

export interface TestSubgraph<Settings> {
  runtime: TestRuntime<Settings>;
  /** The response's body. */
  query(query: string, variables?: Values, headers?: RequestHeaders): Promise<FormattedExecutionResult>;
  /** The whole response. */
  request(query: string, variables?: Values, headers?: RequestHeaders): Promise<SubgraphReply>;
  /** Asks as a gateway would: `entities('... on Song { lyrics }', [{ __typename: 'Song', id }])`. */
  entities(selection: string, representations: Values[], headers?: RequestHeaders): Promise<FormattedExecutionResult>;
  /** Opens a free loopback port, and resolves to the GraphQL URL. */
  listen(): Promise<string>;
  close(): Promise<void>;
}

/** A service in this process, with the settings given and no others. */
export async function openSubgraph<Shape extends SettingsShape, Context extends object>(
  service: ServiceDefinition<Shape, Context>,
  environment: Environment = {},
): Promise<TestSubgraph<SettingsOf<Shape>>> {
  const runtime = await openRuntime(service.settings, environment, service.name);
  const app = await createSubgraphApp(service, runtime).catch(async (error: unknown) => {
    await runtime.close();
    throw error;
  });

  async function request(query: string, variables?: Values, headers?: RequestHeaders): Promise<SubgraphReply> {
    const response = await app.inject({
      method: 'POST',
      url: '/graphql',
      headers: { [HEADER.secret]: environment.SUBGRAPH_SECRET ?? '', ...headers },
      payload: { query, variables },
    });
    return { status: response.statusCode, headers: response.headers, body: response.json() };
  }
  const query: TestSubgraph<unknown>['query'] = async (...parts) => (await request(...parts)).body;

  return {
    runtime,
    request,
    query,
    entities: (selection, keys, headers) =>
      query(`query ($keys: [_Any!]!) { _entities(representations: $keys) { ${selection} } }`, { keys }, headers),
    listen: async () => `${await listen(app.server, 0, '127.0.0.1')}/graphql`,
    close: () => runtime.close(),
  };
}
