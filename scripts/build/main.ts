// npm run build                         every package that runs, each into its own dist/, as the npm package holds them
// npm run build -- FOLDER… --out DIR    these packages and the files that they read, as an image holds them
import { cpSync, existsSync, globSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fail, failIfReadOnly, HOME } from '../launch.js';
import { bundle } from './bundle.ts';

const GATEWAY = 'gateway';

function copyWhatItReads(folder: string, out: string): void {
  const copy = (from: string, to: string = from): void =>
    cpSync(join(HOME, from), resolve(out, to), { recursive: true });
  copy('LICENSE');
  copy(`${folder}/package.json`);
  if (existsSync(join(HOME, folder, 'schema.graphql'))) copy(`${folder}/schema.graphql`);
  if (folder !== GATEWAY) return;
  copy('web/dist');
  // With no SUPERGRAPH, the gateway reads the one in its working folder.
  copy('supergraph.graphql', `${GATEWAY}/supergraph.graphql`);
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { out: { type: 'string' } } });
const buildable = globSync('{gateway,services/*,packages/*}/src/main.ts', { cwd: HOME })
  .map((entry) => dirname(dirname(entry)).replaceAll('\\', '/'))
  .sort();
const folders = positionals.length > 0 ? positionals.map((folder) => folder.replace(/^\.\/|\/$/g, '')) : buildable;
const unknown = folders.find((folder) => !buildable.includes(folder));
if (unknown !== undefined) fail(`There is no package "${unknown}" to build; there are ${buildable.join(', ')}.`);

if (folders.includes(GATEWAY)) await import('./web.ts');
for (const folder of folders) {
  console.error(`Building ${folder}…`);
  await bundle(join(HOME, folder), resolve(values.out ?? HOME, folder, 'dist')).catch(failIfReadOnly);
  if (values.out !== undefined) copyWhatItReads(folder, values.out);
}
