import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import send from '@fastify/send';
import { acceptedEncodings } from '../core/encodings.ts';
import { WORKER_POLICY } from './policies.ts';

/** One flat folder and no escapes, so no name can lead out of it. */
const ASSET_PATH = /^\/assets\/[\w.-]+\.\w+$/;
/** The build writes these beside each script and style sheet. */
const SUFFIXES = { br: '.br', gzip: '.gz' };

function contentTypeOf(path: string): string | undefined {
  const type = send.mime.getType(path)?.replace('application/javascript', 'text/javascript');
  return type?.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

/** Resolves to false if there is no such asset. */
export async function serveAsset(
  root: string,
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  const type = ASSET_PATH.test(path) && contentTypeOf(path);
  if (!type) return false;
  // Each name holds a hash of the content.
  const options = { root, contentType: false, maxAge: '365d', immutable: true };
  for (const encoding of [...acceptedEncodings(request.headers['accept-encoding']), undefined]) {
    const file = await send(request, encoding ? path + SUFFIXES[encoding] : path, options);
    if (file.type === 'directory' || file.statusCode === 404) continue;
    const ofAsset = { 'content-type': type, ...(encoding && { 'content-encoding': encoding }) };
    response.writeHead(file.statusCode, {
      ...file.headers,
      ...(file.type === 'file' && { ...ofAsset, vary: 'accept-encoding', 'content-security-policy': WORKER_POLICY }),
    });
    // A browser that leaves in mid-download is no fault of ours, and `pipeline` has closed both ends.
    await pipeline(file.stream, response).catch(() => {});
    return true;
  }
  return false;
}
