import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { serveAsset } from './assets.ts';
import { appPolicy, IDE_POLICY } from './policies.ts';
import type { PageSettings } from './settings.ts';

/** Answers a GET or HEAD that is not for the API, or resolves to false to leave it unanswered. */
export type Pages = (request: IncomingMessage, response: ServerResponse, path: string) => Promise<boolean>;

const IDE_PATH = '/graphql';
const NOT_BUILT = `The web app is not built. If \`npm start\` is building it, reload in a moment.
The API takes POST requests at ${IDE_PATH}.
`;

/** The app lists the first segments of its routes in its own HTML, so that any other address can be a true 404. */
function isRouteOf(html: string, path: string): boolean {
  const routes = html.match(/ data-routes="([^"]*)"/)?.[1]?.split(/\s+/) ?? [];
  return routes.includes(`/${path.split('/')[1]}`);
}

function readPage(root: string, name: string): Promise<string | undefined> {
  return readFile(join(root, name), 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined;
    throw error;
  });
}

function sendText(response: ServerResponse, status: number, type: string, body: string): true {
  const length = Buffer.byteLength(body);
  response.writeHead(status, {
    'content-type': `${type}; charset=utf-8`,
    'content-length': length,
    // The page names this build's assets.
    'cache-control': 'no-cache',
  });
  response.end(body);
  return true;
}

/** Serves WEB_ROOT. It is read for each request, so a build may finish or be replaced while the gateway runs. */
export function createPages(settings: PageSettings, safelist: { readonly isEnforced: boolean }): Pages {
  const { WEB_ROOT: root, IDE: hasIde, SAMPLE_DATA_ORIGIN } = settings;
  if (root === undefined) return async () => false;
  const sampleOrigin = SAMPLE_DATA_ORIGIN && new URL(SAMPLE_DATA_ORIGIN).origin;
  const app = { file: 'index.html', policy: appPolicy(sampleOrigin) };
  const ide = { file: 'ide.html', policy: IDE_POLICY };
  // The policy allows no inline script, so the pages learn the settings from attributes.
  const attributes = (): string =>
    [
      hasIde ? '' : ' data-ide="off"',
      safelist.isEnforced ? ' data-safelist="on"' : '',
      sampleOrigin ? ` data-sample-data-origin="${sampleOrigin}"` : '',
    ].join('');

  return async (request, response, path) => {
    if (path.startsWith('/assets/')) return serveAsset(root, path, request, response);
    if (path === IDE_PATH && !hasIde) return false;
    const page = path === IDE_PATH ? ide : app;
    const isBrowser = request.headers.accept?.includes('text/html') ?? false;

    const html = await readPage(root, page.file);
    if (html === undefined) return (isBrowser || path === '/') && sendText(response, 503, 'text/plain', NOT_BUILT);
    const isKnown = page === ide || isRouteOf(html, path);
    if (!isKnown && !isBrowser) return false;
    response.setHeader('content-security-policy', page.policy);
    return sendText(
      response,
      isKnown ? 200 : 404,
      'text/html',
      html.replace('<html', () => `<html${attributes()}`),
    );
  };
}
