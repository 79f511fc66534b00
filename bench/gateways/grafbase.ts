import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HEADER } from '@backline/service';
import { canIsolate, isIsolated } from './isolation.ts';
import { PEERS } from './peers.ts';
import { type ServerProcess, startServer } from './server-process.ts';
import type { Testbed } from './testbed.ts';

const PROGRAM = join(PEERS, 'node_modules/@grafbase/cli-x86_64-unknown-linux-musl/grafbase');

export interface GrafbaseSettings {
  deduplicates: boolean;
  /** The subgraphs whose entities it caches. */
  cached: readonly string[];
}

/** Undefined if it can. Nobody here has read what it calls when it starts, so it runs only where it can reach nothing. */
export function whyGrafbaseCannotRun(): string | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return 'it is installed only on x64 Linux';
  return isIsolated() || canIsolate() ? undefined : '`unshare` and `ip` could not make it a network namespace';
}

function configOf({ root, environment, subgraphUrls }: Testbed, { deduplicates, cached }: GrafbaseSettings): string {
  const subgraphs = Object.entries(subgraphUrls).map(
    ([name, url]) => `
[subgraphs.${name}]
url = "${url}"
schema_path = ${JSON.stringify(join(root, 'services', name, 'schema.graphql'))}
entity_caching = { enabled = ${cached.includes(name)}, ttl = "900s" }`,
  );
  return `
[traffic_shaping]
inflight_deduplication = ${deduplicates}

[[headers]]
rule = "insert"
name = "${HEADER.secret}"
value = "${environment.SUBGRAPH_SECRET}"
${subgraphs.join('\n')}

[[subgraphs.community.headers]]
rule = "forward"
name = "authorization"
`;
}

export function startGrafbase(testbed: Testbed, settings: GrafbaseSettings): Promise<ServerProcess> {
  if (!isIsolated()) throw new Error('Grafbase runs only in a network namespace with loopback alone.');
  const HOME = mkdtempSync(join(testbed.folder, 'grafbase-'));
  writeFileSync(join(HOME, 'grafbase.toml'), configOf(testbed, settings));
  const args = ['dev', '-c', 'grafbase.toml', '--listen-address', '127.0.0.1:{port}'];
  return startServer({ command: PROGRAM, args, cwd: HOME, environment: { HOME } });
}
