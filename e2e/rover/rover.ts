import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Environment } from '@backline/service';
import { machineEnvironment, REPOSITORY } from '../support/stack.ts';

const require = createRequire(import.meta.url);
const manifest = require.resolve('@apollo/rover/package.json');
const { bin, version } = require(manifest);

/** The lockfile holds Rover's program for linux-x64 alone. Elsewhere npx fetches the same version for the platform. */
export function roverCommand(platform = `${process.platform}-${process.arch}`): string[] {
  try {
    createRequire(manifest).resolve(`@apollo/rover-${platform}/package.json`);
    return [process.execPath, join(dirname(manifest), bin.rover)];
  } catch {
    return ['npx', '--yes', `@apollo/rover@${version}`];
  }
}

export interface RoverRun {
  code: number;
  stdout: string;
  stderr: string;
}

export type Rover = (...args: string[]) => Promise<RoverRun>;

export function roverWith(env: Environment, cwd: string = REPOSITORY): Rover {
  const [program = '', ...first] = roverCommand();
  const options = {
    cwd,
    env,
    maxBuffer: Number.POSITIVE_INFINITY,
    shell: program === 'npx' && process.platform === 'win32',
  };
  return (...args) =>
    new Promise((resolve) => {
      const child = execFile(program, [...first, ...args], options, (error, stdout, stderr) =>
        resolve({ code: error ? Number(error.code) || 1 : 0, stdout, stderr }),
      );
      // Rover would wait there for an answer to any question.
      child.stdin?.end();
    });
}

/** Rover with no saved profile, no telemetry and no look for updates. It has a key only if it has a registry to take it to. */
export function offlineRover(home: string, registry?: { url: string; key: string }, cwd?: string): Rover {
  const env = {
    ...machineEnvironment(),
    // For npx, on a platform that needs it.
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => /^npm_config_(registry|userconfig)$/i.test(name)),
    ),
    ...(registry && { APOLLO_REGISTRY_URL: registry.url, APOLLO_KEY: registry.key }),
    APOLLO_CONFIG_HOME: home,
    APOLLO_HOME: home,
    APOLLO_TELEMETRY_DISABLED: 'true',
    APOLLO_ROVER_SKIP_UPDATE: '1',
    NO_COLOR: '1',
  };
  return roverWith(env, cwd);
}
