import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';
import { refuseTooNewApis, TARGETS } from './oldest-browsers.ts';

// Higher qualities take ten times as long to save a tenth.
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };

/** Writes .gz and .br beside each script and style sheet, so that the gateway never compresses them. */
function precompress(): Plugin {
  return {
    name: 'precompress',
    async writeBundle({ dir = '' }, bundle): Promise<void> {
      const texts = Object.values(bundle).filter(({ fileName }) => /\.(js|css)$/.test(fileName));
      await Promise.all(
        texts.map(async (file) => {
          const content = file.type === 'chunk' ? file.code : file.source;
          const path = join(dir, file.fileName);
          await writeFile(`${path}.gz`, await promisify(gzip)(content));
          await writeFile(`${path}.br`, await promisify(brotliCompress)(content, BROTLI));
        }),
      );
    },
  };
}

export default defineConfig({
  plugins: [refuseTooNewApis(), precompress()],
  // The dev server is for the app. It cannot prebundle the IDE's workers.
  optimizeDeps: { entries: ['index.html'] },
  worker: { format: 'es' },
  // The gateway's host, as a cookie belongs to a host and not to a port.
  server: { host: '127.0.0.1', proxy: { '/graphql': { target: 'http://127.0.0.1:4000', ws: true } } },
  build: {
    target: TARGETS,
    // The Content-Security-Policy allows no font in a data: URL.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // The IDE's editor is large. The app's own budget is held by a test.
    chunkSizeWarningLimit: 5000,
    rolldownOptions: {
      input: ['index.html', 'ide.html'],
      checks: { pluginTimings: false, moduleLevelDirective: false },
    },
  },
});
