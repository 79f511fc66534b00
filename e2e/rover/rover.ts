import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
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

export type Rover = (...args: string[]) => Promise<string>;

/** Rover with no key, no saved profile, no telemetry and no look for updates, so that it has no cause to call out. */
export function offlineRover(home: string): Rover {
  const env = {
    ...machineEnvironment(),
    // For npx, on a platform that needs it.
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => /^npm_config_(registry|userconfig)$/i.test(name)),
    ),
    APOLLO_CONFIG_HOME: home,
    APOLLO_HOME: home,
    APOLLO_TELEMETRY_DISABLED: 'true',
    APOLLO_ROVER_SKIP_UPDATE: '1',
  };
  const [program = '', ...first] = roverCommand();
  const options = { cwd: REPOSITORY, env, shell: program === 'npx' && process.platform === 'win32' };
  return async (...args) => {
    const { stdout } = await promisify(execFile)(program, [...first, ...args], options);
    return stdout;
  };
}
