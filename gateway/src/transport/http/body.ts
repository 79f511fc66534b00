import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { badRequest, bodyTooLarge } from '../../core/errors.ts';

/** Past the limit the rest is read and dropped, so that a client that is still sending gets to see the refusal. */
export function readBody(request: IncomingMessage, maxBytes: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const declared = Number(request.headers['content-length']);
    if (declared > maxBytes) return reject(bodyTooLarge(maxBytes, declared));
    const chunks: Buffer[] = [];
    let bytes = 0;
    request.on('data', (chunk: Buffer) => {
      const wasWithin = bytes <= maxBytes;
      bytes += chunk.length;
      if (bytes <= maxBytes) chunks.push(chunk);
      else if (wasWithin) reject(bodyTooLarge(maxBytes));
    });
    request.on('end', () => {
      const body = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
      if (isUtf8(body)) resolve(body.toString());
      else reject(badRequest('The body is not UTF-8.'));
    });
    request.on('error', () => reject(badRequest('The body was cut short.')));
  });
}
