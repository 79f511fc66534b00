import { fileURLToPath } from 'node:url';
import { PublicError } from '@backline/service';
import send from '@fastify/send';
import type { FastifyReply, FastifyRequest } from 'fastify';

const ROOT = fileURLToPath(new URL('../../console/dist', import.meta.url));
/** One flat folder and no escapes, so no name can lead out of it. Each holds a hash of its content. */
const ASSET_PATH = /^\/assets\/[\w.-]+\.\w+$/;

/** The console shows text from schemas and clients, and holds a key, so it runs and reaches nothing but itself. */
const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; " +
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
  'cross-origin-opener-policy': 'same-origin',
};

/** Any path but an asset's gets the page, which finds its own way from there. */
export async function serveConsole(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
  const [path = ''] = request.url.split('?');
  const isAsset = ASSET_PATH.test(path);
  const file = await send(request.raw, isAsset ? path : '/index.html', {
    root: ROOT,
    maxAge: isAsset ? '365d' : 0,
    immutable: isAsset,
  });
  if (file.statusCode === 404) {
    throw new PublicError(
      'NOT_FOUND',
      isAsset ? 'There is no such file.' : 'The console has not been built. Run `npm run build`.',
    );
  }
  return reply
    .code(file.statusCode)
    .headers({ ...file.headers, ...HEADERS })
    .send(file.stream);
}
