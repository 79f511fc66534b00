import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { machineEnvironment, REPOSITORY } from '../support/stack.ts';

const require = createRequire(import.meta.url);
const manifest = require.resolve('@apollo/rover/package.json');
const ROVER = join(dirname(manifest), require(manifest).bin.rover);

export type Rover = (...args: string[]) => Promise<string>;

/** Rover with no key, no saved profile, no telemetry and no look for updates, so that it has no cause to call out. */
export function offlineRover(home: string): Rover {
  const env = {
    ...machineEnvironment(),
    APOLLO_CONFIG_HOME: home,
    APOLLO_HOME: home,
    APOLLO_TELEMETRY_DISABLED: 'true',
    APOLLO_ROVER_SKIP_UPDATE: '1',
  };
  return async (...args) => {
    const { stdout } = await promisify(execFile)(process.execPath, [ROVER, ...args], { cwd: REPOSITORY, env });
    return stdout;
  };
}
