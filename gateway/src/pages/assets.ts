import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { openBuilt } from './built-files.ts';
import { WORKER_POLICY } from './policies.ts';

/** One flat folder and no escapes, so no name can lead out of it. */
const ASSET_PATH = /^\/assets\/[\w.-]+\.(\w+)$/;

const CONTENT_TYPES = new Map([
  ['js', 'text/javascript; charset=utf-8'],
  ['css', 'text/css; charset=utf-8'],
  ['svg', 'image/svg+xml'],
  ['png', 'image/png'],
  ['woff2', 'font/woff2'],
  ['ttf', 'font/ttf'],
]);

/** Best first. The build writes these beside each script and style sheet. */
const ENCODINGS = [
  { encoding: 'br', suffix: '.br' },
  { encoding: 'gzip', suffix: '.gz' },
];

function accepts(request: IncomingMessage, encoding: string): boolean {
  const offers = request.headers['accept-encoding']?.toLowerCase().replaceAll(' ', '').split(',') ?? [];
  return offers
    .map((offer) => offer.split(';q='))
    .some(([name, quality]) => name === encoding && Number(quality) !== 0);
}

export async function serveAsset(
  root: string,
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  const type = CONTENT_TYPES.get(path.match(ASSET_PATH)?.[1] ?? '');
  if (!type) return false;
  const variants = [...ENCODINGS.filter(({ encoding }) => accepts(request, encoding)), { encoding: '', suffix: '' }];
  for (const { encoding, suffix } of variants) {
    await using file = await openBuilt(root, path + suffix);
    if (!file) continue;
    response.writeHead(200, {
      'content-type': type,
      'content-length': (await file.stat()).size,
      ...(encoding && { 'content-encoding': encoding }),
      // Each name holds a hash of the content.
      'cache-control': 'public, max-age=31536000, immutable',
      vary: 'accept-encoding',
      'content-security-policy': WORKER_POLICY,
    });
    if (request.method === 'HEAD') response.end();
    // A browser that leaves in mid-download is no fault of ours, and `pipeline` has closed both ends.
    else await pipeline(file.createReadStream({ autoClose: false }), response).catch(() => {});
    return true;
  }
  return false;
}
