import { HeaderMap } from '@apollo/server';
import fastify, {
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  type RouteShorthandOptionsWithHandler,
} from 'fastify';
import { drain } from '../drain.ts';
import { PublicError } from '../errors.ts';
import { runInScope } from '../request-scope.ts';
import type { Runtime } from '../runtime.ts';
import { isProduction, type SettingsOf, type SettingsShape } from '../settings.ts';
import { startApollo } from './apollo.ts';
import type { ServiceDefinition } from './definition.ts';
import { coverMissingResolvers } from './missing-resolvers.ts';
import { answerRoute } from './routes.ts';
import { buildServiceSchema } from './schema.ts';
import { scopeOf } from './scope.ts';
import { CALLER_REFUSAL, callerCheck } from './secret.ts';

/** Entity keys make a subgraph's requests larger than the client's own. */
const BODY_LIMIT_BYTES = 16 * 1024 * 1024;
const FORM = 'application/x-www-form-urlencoded';

type Handler = (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>;

/** A service as an HTTP application that has not opened a port. Closing the runtime drains it. */
export async function createSubgraphApp<Shape extends SettingsShape, Context extends object>(
  service: ServiceDefinition<Shape, Context>,
  runtime: Runtime<SettingsOf<Shape>>,
): Promise<FastifyInstance> {
  const { settings, logger, metrics, tracing } = runtime;
  const schema = buildServiceSchema(service);
  await coverMissingResolvers(schema, service.mocks, runtime);
  const opened = await service.open(runtime);
  const apollo = await startApollo(schema, runtime);
  runtime.onClose(() => apollo.stop());

  const mayCall = callerCheck(runtime, service.name);
  const observe = metrics.duration('backline_subgraph_request_seconds', 'Time to answer a request', []);

  async function answer(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const startedAt = performance.now();
    const { headers, method, body, url } = request;
    const response = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: {
        method,
        body,
        search: url.includes('?') ? url.slice(url.indexOf('?')) : '',
        // With no header to read, Apollo Server skips content negotiation.
        headers: new HeaderMap(headers.accept ? [['accept', headers.accept]] : []),
      },
      context: async () => opened.context({ headers, setReplyHeader: (name, value) => reply.header(name, value) }),
    });
    const durationMs = performance.now() - startedAt;
    observe({}, durationMs);
    logger.debug({ durationMs }, 'Answered a request');
    for (const [name, value] of response.headers) reply.header(name, value);
    return reply.code(response.status ?? 200).send(response.body.kind === 'complete' ? response.body.string : '');
  }

  // Nothing merges a body into another object, and a variable may well be named `constructor`.
  const keepKeys = { onProtoPoisoning: 'ignore', onConstructorPoisoning: 'ignore' } as const;
  const app = fastify({ bodyLimit: BODY_LIMIT_BYTES, return503OnClosing: false, ...keepKeys });
  app.get('/healthz', async () => ({ status: 'ok' }));
  app.get('/readyz', async (_request, reply) => {
    try {
      await opened.checkReady?.();
      return { status: 'ok' };
    } catch (error) {
      const reason = error instanceof PublicError ? error.message : undefined;
      return reply.code(503).send({ status: 'unavailable', reason });
    }
  });
  const guarded = (handle: Handler): RouteShorthandOptionsWithHandler => ({
    async onRequest({ headers }, reply) {
      reply.header('cache-control', 'no-store');
      if (!(await mayCall(headers))) return reply.code(401).send(CALLER_REFUSAL);
    },
    handler: (request, reply) =>
      runInScope(scopeOf(request.headers, !isProduction(settings)), () =>
        tracing.span(service.name, { kind: 'server', continueFrom: request.headers }, () => handle(request, reply)),
      ),
  });
  app.route({ method: ['GET', 'POST'], url: '/graphql', ...guarded(answer) });
  // In a plugin, so that `/graphql` takes no form, which a page on another site could send.
  app.register(async (routes) => {
    routes.addContentTypeParser(FORM, { parseAs: 'string' }, async (_request: unknown, form: string) =>
      Object.fromEntries(new URLSearchParams(form)),
    );
    for (const [path, route] of Object.entries(opened.routes ?? {})) {
      routes.post(
        path,
        guarded((request, reply) => answerRoute(route, request, reply, logger)),
      );
    }
  });
  await app.ready();
  runtime.onClose(() => drain(app.server));

  if (schema.getSubscriptionType()) {
    const { serveSubscriptions } = await import('./subscriptions.ts');
    runtime.onClose(serveSubscriptions({ server: app.server, schema, opened, mayCall, logger }));
  }
  return app;
}
