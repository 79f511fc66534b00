import { mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { REPOSITORY } from './stack.ts';

const PAGES = ['docs/clients.md', 'docs/subscriptions.md'];
const MANUAL_HOST = '127.0.0.1:4000';

export interface ManualCode {
  path(file: string): string;
  remove(): Promise<void>;
}

/** Saves each of the manual's TypeScript blocks under the name on its first line, pointed at `url`'s host. */
export async function saveManualCode(url: string): Promise<ManualCode> {
  const folder = await mkdtemp(join(tmpdir(), 'backline-manual-'));
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }');
  // The gateway's tests install every client that the manual shows.
  await symlink(join(REPOSITORY, 'gateway/node_modules'), join(folder, 'node_modules'), 'junction');
  for (const page of PAGES) {
    for (const [, code = ''] of (await readFile(join(REPOSITORY, page), 'utf8')).matchAll(/^```ts\n(.*?)^```/gms)) {
      const name = /^\/\/ (\w+\.ts)\n/.exec(code)?.[1];
      if (!name) throw new Error(`A TypeScript block in ${page} does not begin with its file's name.`);
      await writeFile(join(folder, name), code.replaceAll(MANUAL_HOST, new URL(url).host));
    }
  }
  return { path: (file) => join(folder, file), remove: () => rm(folder, { recursive: true }) };
}
