import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import type { Environment } from '@backline/service';
import { machineEnvironment, REPOSITORY } from '../support/stack.ts';

const REACHES_REGISTRY = /_proxy$|^node_extra_ca_certs$|^ssl_cert_|^npm_config_(registry|userconfig|cafile)$/i;

/** A new user's shell: the machine's own Node and npm, and nothing from this checkout. */
export function newUserEnvironment(): Environment {
  const path = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return {
    ...machineEnvironment(),
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => REACHES_REGISTRY.test(name))),
    PATH: path.join(delimiter),
  };
}

/** Resolves to what the command printed on stdout. */
export async function shell(line: string, cwd: string, settings: Environment = {}): Promise<string> {
  const env = { ...newUserEnvironment(), ...settings };
  return (await promisify(execFile)('sh', ['-c', line], { cwd, env, maxBuffer: 2 ** 26 })).stdout;
}

/** What a clone would hold if the working tree were committed now. */
export function copyCheckout(folder: string): void {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const path of execFileSync('git', listing, { cwd: REPOSITORY, encoding: 'utf8' }).split('\0')) {
    if (path && existsSync(join(REPOSITORY, path))) cpSync(join(REPOSITORY, path), join(folder, path));
  }
}
