// npm run build                         every part, each into its own dist/, as the npm package holds them
// npm run build -- FOLDER… --out DIR    these parts and the files that they read, as an image holds them
import { cpSync, existsSync, globSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fail, HOME } from '../launch.js';
import { bundle } from './bundle.ts';

const GATEWAY = 'gateway';

function copyWhatItReads(part: string, out: string): void {
  const copy = (from: string, to: string = from): void =>
    cpSync(join(HOME, from), resolve(out, to), { recursive: true });
  copy('LICENSE');
  copy(`${part}/package.json`);
  if (existsSync(join(HOME, part, 'schema.graphql'))) copy(`${part}/schema.graphql`);
  if (part !== GATEWAY) return;
  copy('web/dist');
  // With no SUPERGRAPH, the gateway reads the one in its working folder.
  copy('supergraph.graphql', `${GATEWAY}/supergraph.graphql`);
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { out: { type: 'string' } } });
const buildable = globSync('{gateway,services/*,packages/*}/src/main.ts', { cwd: HOME })
  .map((entry) => dirname(dirname(entry)).replaceAll('\\', '/'))
  .sort();
const parts = positionals.length > 0 ? positionals.map((part) => part.replace(/^\.\/|\/$/g, '')) : buildable;
const unknown = parts.find((part) => !buildable.includes(part));
if (unknown !== undefined) fail(`There is no part "${unknown}" to build; there are ${buildable.join(', ')}.`);

if (parts.includes(GATEWAY)) await import('./web.ts');
for (const part of parts) {
  console.error(`Building ${part}…`);
  await bundle(join(HOME, part), resolve(values.out ?? HOME, part, 'dist'));
  if (values.out !== undefined) copyWhatItReads(part, values.out);
}
