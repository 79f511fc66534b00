// npm run build                         every package that runs, each into its own dist/, as the npm package holds them
// npm run build -- FOLDER… --out DIR    these packages and the files that they read, as an image holds them
import { cpSync, globSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CONSOLE, WEB_APP } from '../../packages/cli/src/start/web-app.ts';
import { fail, failIfReadOnly, HOME } from '../launch.js';
import { bundle } from './bundle.ts';
import { refresh } from './web.ts';

const GATEWAY = 'gateway';
const REGISTRY = 'registry';

function copyWhatItReads(folder: string, out: string): void {
  const copy = (from: string, to: string = from): void =>
    cpSync(join(HOME, from), resolve(out, to), { recursive: true });
  copy('LICENSE');
  copy(`${folder}/package.json`);
  for (const schema of globSync(`${folder}/*.graphql`, { cwd: HOME })) copy(schema);
  if (folder === REGISTRY) copy(`${REGISTRY}/console/dist`);
  if (folder !== GATEWAY) return;
  copy('web/dist');
  // With no SUPERGRAPH, the gateway reads the one in its working folder.
  copy('supergraph.graphql', `${GATEWAY}/supergraph.graphql`);
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { out: { type: 'string' } } });
const buildable = globSync('{gateway,registry,services/*,packages/*}/src/main.ts', { cwd: HOME })
  .map((entry) => dirname(dirname(entry)).replaceAll('\\', '/'))
  .sort();
const folders = positionals.length > 0 ? positionals.map((folder) => folder.replace(/^\.\/|\/$/g, '')) : buildable;
const unknown = folders.find((folder) => !buildable.includes(folder));
if (unknown !== undefined) fail(`There is no package "${unknown}" to build; there are ${buildable.join(', ')}.`);

if (folders.includes(GATEWAY)) await refresh(WEB_APP);
if (folders.includes(REGISTRY)) await refresh(CONSOLE);
for (const folder of folders) {
  console.error(`Building ${folder}…`);
  await bundle(join(HOME, folder), resolve(values.out ?? HOME, folder, 'dist')).catch(failIfReadOnly);
  if (values.out !== undefined) copyWhatItReads(folder, values.out);
}
