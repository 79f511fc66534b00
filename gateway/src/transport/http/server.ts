import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { isProduction, nodeHttp } from '@backline/service';
import { INTERNAL_ERROR, Refusal } from '../../core/errors.ts';
import { forwardedNames } from '../../identity/forwarded.ts';
import type { Origins } from '../../identity/origins.ts';
import type { IdentityRuntime } from '../../identity/settings.ts';
import { SigningKeys } from '../../identity/signing-keys.ts';
import type { Pages } from '../../pages/index.ts';
import type { GraphQLRoute } from './graphql-route.ts';
import { corsHeaders, preflightHeaders, securityHeaders } from './headers.ts';
import { jsonResponse, refusalResponse, send, type WholeResponse } from './response.ts';
import type { HttpRuntime } from './settings.ts';

const GRAPHQL_PATH = '/graphql';
const JWKS_PATH = '/.well-known/jwks.json';
const LONGEST_CHECK_INTERVAL_MS = 1000;

interface Routes {
  origins: Origins;
  graphql: GraphQLRoute;
  pages: Pages;
  checkReady(): Promise<WholeResponse>;
}

function splitUrl({ url = '/' }: IncomingMessage): [path: string, search: string] {
  const mark = url.indexOf('?');
  return mark === -1 ? [url, ''] : [url.slice(0, mark), url.slice(mark)];
}

export function createHttpServer(
  runtime: HttpRuntime & IdentityRuntime,
  { origins, graphql, pages, checkReady }: Routes,
): Server {
  const { settings, logger, tracing } = runtime;
  const security = securityHeaders(isProduction(settings));
  const common = Object.entries(security).flat();
  const vary = ['origin', 'accept', 'accept-encoding', ...forwardedNames(settings)];
  const commonToApi = [...common, 'vary', vary.join(', ')];
  const keys = new SigningKeys(settings);
  let owesWarning = !keys.isShared;

  function publicKeys(): WholeResponse {
    if (owesWarning) {
      logger.warn(
        { event: 'unshared-keys' },
        'This process made its own signing key. Set GATEWAY_SECRET, so that replicas and restarts share one.',
      );
    }
    owesWarning = false;
    return jsonResponse(200, keys.jwks);
  }

  function showPage(request: IncomingMessage, response: ServerResponse, path: string): Promise<boolean> | false {
    if (request.method !== 'GET' && request.method !== 'HEAD') return false;
    response.setHeaders(new Map(Object.entries(security)));
    return pages(request, response, path);
  }

  async function serveApi(request: IncomingMessage, response: ServerResponse, search: string): Promise<void> {
    const { method, headers } = request;
    const all = headers.origin === undefined ? commonToApi : [...commonToApi, ...corsHeaders(origins, headers)];
    if (method === 'OPTIONS') {
      return void response.writeHead(204, [...all, ...preflightHeaders(origins, headers)]).end();
    }
    if (method !== 'POST' && headers.accept?.includes('text/html')) {
      response.setHeader('vary', 'accept');
      if (await showPage(request, response, GRAPHQL_PATH)) return;
    }
    return tracing.span('gateway', { kind: 'server', continueFrom: headers }, () =>
      graphql.handle(request, response, search, all),
    );
  }

  async function serveOther(request: IncomingMessage, response: ServerResponse, path: string): Promise<void> {
    if (path === '/healthz') return send(response, jsonResponse(200, { status: 'ok' }), common);
    if (path === '/readyz') return send(response, await checkReady(), common);
    if (path === JWKS_PATH) return send(response, publicKeys(), common);
    if (await showPage(request, response, path)) return;
    const notFound = new Refusal(404, 'NOT_FOUND', `There is nothing here. The API is at ${GRAPHQL_PATH}.`);
    send(response, refusalResponse(notFound), common);
  }

  return nodeHttp.createServer(
    {
      requestTimeout: settings.REQUEST_TIMEOUT_MS,
      headersTimeout: settings.REQUEST_TIMEOUT_MS,
      keepAliveTimeout: settings.IDLE_TIMEOUT_MS,
      connectionsCheckingInterval: Math.min(LONGEST_CHECK_INTERVAL_MS, settings.REQUEST_TIMEOUT_MS),
      // Other upgrades, such as the h2c that Java's client offers, are served as the plain requests that they also are.
      shouldUpgradeCallback: (request) =>
        splitUrl(request)[0] === GRAPHQL_PATH && request.headers.upgrade?.toLowerCase() === 'websocket',
    },
    (request, response) => {
      const [path, search] = splitUrl(request);
      const served = path === GRAPHQL_PATH ? serveApi(request, response, search) : serveOther(request, response, path);
      served.catch((err: unknown) => {
        logger.error({ err }, 'A request failed');
        if (response.headersSent) response.destroy();
        else send(response, jsonResponse(500, { errors: [INTERNAL_ERROR] }), common);
      });
    },
  );
}
