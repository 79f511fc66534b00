import { drain, headerValue, PublicError, type Runtime } from '@backline/service';
import fastify, { type FastifyInstance, type FastifyRequest } from 'fastify';
import { createApi, createUplink } from '../api/index.ts';
import { SAFELIST_PATH } from '../api/uplink.ts';
import { authenticate, authorize } from '../domain/access.ts';
import type { Parts } from '../domain/publisher.ts';
import type { Key } from '../store/keys.ts';
import { serveConsole } from './console.ts';
import { ingress } from './ingress.ts';
import { MEGABYTE, refuse } from './refusals.ts';

/** Room for a manifest of some tens of thousands of operations. */
const API_BODY_BYTES = 32 * MEGABYTE;
const UPLINK_BODY_BYTES = 16 * 1024;

function originOf({ headers, host }: FastifyRequest): string {
  return `${headerValue(headers, 'x-forwarded-proto')?.startsWith('https') ? 'https' : 'http'}://${host}`;
}

/** Ours names itself. Another is known by its kind and its address. */
function gatewayNameOf({ headers, ip }: FastifyRequest): string {
  const kind = headerValue(headers, 'apollographql-client-name') ?? headerValue(headers, 'user-agent') ?? 'A gateway';
  return headerValue(headers, 'backline-gateway') ?? `${kind.slice(0, 64)} at ${ip}`;
}

/** The registry as an HTTP application that has not opened a port. Closing the runtime drains it. */
export async function createApp(
  parts: Parts,
  runtime: Runtime<{ REGISTRY_PUBLIC_URL?: string | undefined }>,
): Promise<FastifyInstance> {
  const { logger, metrics, settings } = runtime;
  const { store } = parts;
  const [api, uplink] = [createApi(logger), createUplink(logger)];
  const observe = metrics.duration('backline_registry_request_seconds', 'Time to answer a request', [
    'route',
    'status',
  ]);
  const app = fastify({ return503OnClosing: false });
  app.decorateRequest('key');
  app.setErrorHandler((error, request, reply) => refuse(error, request, reply, logger));
  app.addHook('onRequest', async (_request, reply) => {
    reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
  });
  app.addHook('onResponse', async ({ routeOptions }, { statusCode, elapsedTime }) => {
    observe({ route: routeOptions.url ?? 'none', status: String(statusCode) }, elapsedTime);
  });

  app.get('/healthz', async () => ({ status: 'ok' }));
  app.get('/readyz', (_request, reply) =>
    store.database.checkReady().then(
      () => ({ status: 'ok' }),
      ({ message }: Error) => reply.code(503).send({ status: 'unavailable', reason: message }),
    ),
  );

  // People give Rover the registry's address with the path and without.
  for (const url of ['/graphql', '/']) {
    app.post(url, {
      bodyLimit: API_BODY_BYTES,
      // Rover takes any other status for a passing fault, and tries again for half a minute.
      errorHandler: (error, request, reply) => refuse(error, request, reply, logger, 200),
      // Before the body is read, so that nobody can make us hold one with no key, or with one taken from an app.
      onRequest: async (request) => {
        const key = await authenticate(store.keys, headerValue(request.headers, 'x-api-key'));
        authorize(key, 'ask the registry anything');
        request.setDecorator('key', key);
      },
      handler: (request) => {
        const publicUrl = settings.REGISTRY_PUBLIC_URL ?? originOf(request);
        return api(request.body, { ...parts, key: request.getDecorator<Key>('key'), publicUrl });
      },
    });
  }

  app.post('/uplink', { bodyLimit: UPLINK_BODY_BYTES }, (request) =>
    uplink(request.body, { store, gateway: gatewayNameOf(request), origin: originOf(request) }),
  );
  app.get<{ Params: { token: string } }>(`${SAFELIST_PATH}:token`, async ({ params }) => {
    const listings = await store.safelists.withToken(params.token);
    if (!listings)
      throw new PublicError('NOT_FOUND', 'This safelist has been replaced. Poll again for its new address.');
    const operations = listings.map(({ clientName, ...listing }) => ({
      ...listing,
      ...(clientName && { clientName }),
    }));
    return { format: 'apollo-persisted-query-manifest', version: 1, operations };
  });

  await app.register(ingress(store));
  app.get('/*', serveConsole);
  await app.ready();
  runtime.onClose(() => drain(app.server));
  return app;
}
