import type { Transform } from 'node:stream';
import { promisify } from 'node:util';
import zlib, { constants } from 'node:zlib';
import type { Encoding } from '../../core/encodings.ts';

/** Anything shorter fits in one packet as it is. */
export const SMALLEST_COMPRESSED_BYTES = 1024;
/** Up to here, handing the work to another thread costs about as much as doing it. */
const LARGEST_INLINE_BYTES = 32 * 1024;

/** Brotli's defaults are meant for files that are compressed once, and take a hundred times as long. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 2, [constants.BROTLI_PARAM_LGWIN]: 18 } };
const brotli = promisify(zlib.brotliCompress);
const gzip = promisify(zlib.gzip);

export function compress(bytes: Buffer, encoding: Encoding): Buffer | Promise<Buffer> {
  if (bytes.length > LARGEST_INLINE_BYTES) return encoding === 'br' ? brotli(bytes, BROTLI) : gzip(bytes);
  return encoding === 'br' ? zlib.brotliCompressSync(bytes, BROTLI) : zlib.gzipSync(bytes);
}

/** Flushes after each write, so that the client can read a part as soon as it is sent. */
export function createCompressor(encoding: Encoding): Transform {
  return encoding === 'br'
    ? zlib.createBrotliCompress({ ...BROTLI, flush: constants.BROTLI_OPERATION_FLUSH })
    : zlib.createGzip({ flush: constants.Z_SYNC_FLUSH });
}
