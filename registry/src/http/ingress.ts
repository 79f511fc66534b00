import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { headerValue, PublicError } from '@backline/service';
import { errorCodes, type FastifyPluginAsync } from 'fastify';
import { authenticate, authorize } from '../domain/access.ts';
import { requireVariant } from '../domain/refs.ts';
import type { Store } from '../store/index.ts';
import { readReport } from '../usage/report.ts';
import { MEGABYTE } from './refusals.ts';

/** Before gzip and after. Apollo Server sends a report once it has about 4 MB. */
const REPORT_BYTES = 16 * MEGABYTE;

async function unzip(body: Buffer): Promise<Buffer> {
  try {
    return await promisify(gunzip)(body, { maxOutputLength: REPORT_BYTES });
  } catch (error) {
    if (error instanceof RangeError) throw new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE();
    throw new PublicError('BAD_USER_INPUT', 'This usage report says that it is gzip, and is not, or is cut short.');
  }
}

/** Where gateways and Apollo Server's plugin send usage reports. */
export function ingress({ keys, variants, usageWriter }: Store): FastifyPluginAsync {
  return async (app) => {
    // The plugin sends no content type.
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
    app.post<{ Body: Buffer | undefined }>('/api/ingress/traces', {
      bodyLimit: REPORT_BYTES,
      onRequest: async ({ headers }) => {
        authorize(await authenticate(keys, headerValue(headers, 'x-api-key')), 'act for a gateway');
      },
      async handler({ headers, body = Buffer.alloc(0) }) {
        const report = await readReport(
          headers['content-encoding']?.toLowerCase() === 'gzip' ? await unzip(body) : body,
        );
        await usageWriter.add({ ...report, ref: (await requireVariant(variants, report.ref)).ref });
        return { status: 'ok' };
      },
    });
  };
}
