import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { type Environment, freePort } from '@backline/service';
import { BACKLINE, runCommand } from '../support/command.ts';
import { REPOSITORY, type TestStack } from '../support/stack.ts';
import { roverCommand } from './rover.ts';

const EXAMPLE = join(REPOSITORY, 'examples/merch');
const PAGE = join(REPOSITORY, 'docs/service-teams.md');

export interface OutsideTeam {
  url: string;
  /** Runs a shell script in the team's folder, where `rover` and `backline` are on the PATH. */
  run(script: string, key: string): Promise<{ code: number | null; output: string }>;
  /** Runs the commands under one heading of the manual's page, at this stack's addresses. */
  follow(heading: string, key: string): ReturnType<OutsideTeam['run']>;
  /** Starts the example's server for the rest of the test. */
  serve(): Promise<unknown>;
  remove(): void;
}

/** A copy of the example outside the checkout, with its own dependencies and none of ours. */
export async function openOutsideTeam({ origin, registry }: TestStack): Promise<OutsideTeam> {
  const folder = mkdtempSync(join(tmpdir(), 'backline-team-'));
  const [repository, bin, port] = [join(folder, 'merch'), join(folder, 'bin'), await freePort()];
  cpSync(EXAMPLE, repository, { recursive: true, filter: (path) => !path.endsWith('node_modules') });
  symlinkSync(join(EXAMPLE, 'node_modules'), join(repository, 'node_modules'), 'junction');
  mkdirSync(bin);
  for (const [name, words] of Object.entries({ rover: roverCommand(), backline: BACKLINE })) {
    writeFileSync(join(bin, name), `#!/bin/sh\nexec "${words.join('" "')}" "$@"\n`, { mode: 0o755 });
  }
  const settings: Environment = {
    PATH: bin + delimiter + process.env.PATH,
    APOLLO_REGISTRY_URL: `${registry?.origin}/graphql`,
    APOLLO_CONFIG_HOME: folder,
    APOLLO_HOME: folder,
    APOLLO_TELEMETRY_DISABLED: '1',
    APOLLO_ROVER_SKIP_UPDATE: '1',
  };
  const origins: Environment = { 4000: origin, 4100: registry?.origin, 4200: `http://127.0.0.1:${port}` };

  const run: OutsideTeam['run'] = async (script, APOLLO_KEY) => {
    const command = runCommand(['sh', '-ec', script], repository, { ...settings, APOLLO_KEY });
    return { code: await command.ended, output: command.output() };
  };
  return {
    url: `${origins[4200]}/graphql`,
    run,
    follow(heading, key) {
      const section = readFileSync(PAGE, 'utf8').split(`\n## ${heading}\n`)[1]?.split('\n## ')[0] ?? '';
      const script = /```sh\n(.*?)```/s.exec(section)?.[1];
      if (!script) throw new Error(`The page has no commands under "${heading}".`);
      return run(
        script.replace(/http:\/\/127\.0\.0\.1:(\d+)/g, (_address, given) => origins[given] ?? ''),
        key,
      );
    },
    serve: () =>
      runCommand([process.execPath, 'server.js'], repository, { PORT: `${port}`, GATEWAY_URL: origin }).printed(
        /is at/,
      ),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
