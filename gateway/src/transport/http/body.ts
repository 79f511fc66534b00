import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { bodyTooLarge, Refusal } from '../../core/errors.ts';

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
      else reject(new Refusal(400, 'BAD_REQUEST', 'The body is not UTF-8.'));
    });
    request.on('error', () => reject(new Refusal(400, 'BAD_REQUEST', 'The body was cut short.')));
  });
}

export function parseBody(text: string): unknown {
  try {
    return JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);
  } catch {
    throw new Refusal(400, 'BAD_REQUEST', 'The body is not valid JSON.');
  }
}
