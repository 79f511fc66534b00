import { globSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join, relative, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { licencesOf } from './licences.ts';

/** The bundled CommonJS packages expect these. */
const COMMONJS_GLOBALS = [
  "import { createRequire as __createRequire } from 'node:module';",
  'const require = __createRequire(import.meta.url), __filename = import.meta.filename, __dirname = import.meta.dirname;',
].join(' ');

/** Node keeps quiet about what old packages use only while they are in node_modules. */
const QUIET = 'process.noDeprecation = true;';

/** Native speed-ups that their users try and can do without. */
const OPTIONAL_ADDONS = ['bufferutil', 'pg-native', 'unix-dgram', 'utf-8-validate'];

/** Keeps `import.meta.url` at the source file's place, so that a path relative to it holds in the bundle too. */
function sourceLocations(folder: string): Plugin {
  return {
    name: 'source-locations',
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        const fromBundle = JSON.stringify(relative(join(folder, 'dist'), path).replaceAll(sep, '/'));
        const source = await readFile(path, 'utf8');
        const contents = source.replaceAll('import.meta.url', `new URL(${fromBundle}, import.meta.url).href`);
        return { contents, loader: 'ts' };
      });
    },
  };
}

/**
 * V8 keeps a script's whole text, at two bytes a character if any one needs them. esbuild escapes those in strings, and
 * leaves those in comments and regular expressions, where an escape does as well.
 */
async function narrow(file: string): Promise<void> {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  await writeFile(file, (await readFile(file, 'utf8')).replace(/[\u0080-\uffff]/g, escaped));
}

/**
 * Makes `main.js` in `outdir` from the `src/main.ts` in `folder` and all that it imports, so it needs no node_modules.
 * A worker thread's `*-worker.ts` gets a bundle of its own beside it.
 */
export async function bundle(folder: string, outdir: string): Promise<void> {
  await rm(outdir, { recursive: true, force: true });
  const entries = ['src/main.ts', ...globSync('src/**/*-worker.ts', { cwd: folder })];
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints: entries.map((entry) => ({ in: entry, out: basename(entry, '.ts') })),
    outdir,
    bundle: true,
    // Split into chunks, a CommonJS package that is imported lazily would lose its named exports.
    splitting: false,
    format: 'esm',
    platform: 'node',
    target: 'node24',
    banner: { js: `${COMMONJS_GLOBALS} ${QUIET}` },
    external: OPTIONAL_ADDONS,
    plugins: [sourceLocations(folder)],
    // V8 keeps a script's text for as long as it runs. Names stay, for stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    logLevel: 'error',
  });
  for (const entry of entries) await narrow(join(outdir, `${basename(entry, '.ts')}.js`));
  const inputs = Object.keys(metafile.inputs).map((path) => join(folder, path));
  await writeFile(join(outdir, 'LICENSES.txt'), licencesOf(inputs));
}
