import type { ServerResponse } from 'node:http';
import { pipeline, type Writable } from 'node:stream';
import type { Encoding } from '../../core/encodings.ts';
import type { OperationResult } from '../../core/result.ts';
import { createCompressor } from './compression.ts';
import { MULTIPART_CLOSING, MULTIPART_OPENING, multipartPart, STREAM_HEADERS } from './framing.ts';
import type { HeaderList } from './headers.ts';
import { DEFER_TYPE } from './negotiation.ts';

function openBody(target: ServerResponse, common: HeaderList, encoding: Encoding | undefined): Writable {
  const headers = [...common, ...STREAM_HEADERS, 'content-type', DEFER_TYPE];
  if (!encoding) return target.writeHead(200, headers);
  const compressor = createCompressor(encoding);
  // It fails only when the client leaves, and then closes both ends.
  pipeline(compressor, target.writeHead(200, [...headers, 'content-encoding', encoding]), () => {});
  return compressor;
}

/** Sends each part of a result with `@defer` as it comes, and resolves to the error codes of them all. */
export async function sendDeferred(
  target: ServerResponse,
  { response, errorCodes, subsequent }: OperationResult,
  common: HeaderList,
  encoding: Encoding | undefined,
): Promise<string[]> {
  const allCodes = [...errorCodes];
  const body = openBody(target, common, encoding);
  body.write(MULTIPART_OPENING + multipartPart(JSON.stringify(response)));
  for await (const part of subsequent ?? []) {
    allCodes.push(...part.errorCodes);
    body.write(multipartPart(JSON.stringify(part.response)));
  }
  body.end(MULTIPART_CLOSING);
  return allCodes;
}
