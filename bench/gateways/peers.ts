import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../../e2e/support/stack.ts';
import { PNPM } from '../../scripts/install.js';

export const PEERS = join(REPOSITORY, 'bench/peers');

/** The peers are large and only measured against, so they stay out of the workspace until they are needed. */
export function installPeers(): void {
  const lockfile = readFileSync(join(PEERS, 'pnpm-lock.yaml'), 'utf8');
  const stamp = join(PEERS, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile) return;
  console.error('Installing the other gateways in bench/peers…');
  const command = `npx --yes --prefer-offline ${PNPM} install --frozen-lockfile --ignore-scripts`;
  const { status } = spawnSync(command, { cwd: PEERS, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error('pnpm could not install bench/peers.');
  writeFileSync(stamp, lockfile);
}
