import { statSync } from 'node:fs';
import { parseEnvFile } from './env-file.ts';
import { describeNearMisses } from './near-misses.ts';
import type { Environment } from './settings.ts';
import { readTextFile } from './text-file.ts';

export { settingsListedIn } from './near-misses.ts';

/** An empty value counts as unset, so it must not hide a value from a file or a default. */
export function withoutBlanks(environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim()));
}

function readEnvFile({ BACKLINE_ENV_FILE: named }: Environment): { file: string; values: Environment } {
  // A folder called .env is a Python virtual environment.
  const isAbsent = named ? named === 'none' : !statSync('.env', { throwIfNoEntry: false })?.isFile();
  const file = named || '.env';
  return { file, values: isAbsent ? {} : parseEnvFile(readTextFile(file), file) };
}

/** Each name also stays as it was written, for `${env.name}` in supergraph.yaml. One written in capitals wins. */
function withCapitalNames(values: Environment): Environment {
  const capitals = Object.entries(withoutBlanks(values)).map(([name, value]) => {
    const upper = name.toUpperCase();
    // See `enforcesProduction`: `node_env=production` must not become a reason to refuse the start.
    return [upper, upper === 'NODE_ENV' ? value?.toUpperCase() : value];
  });
  return { ...values, ...Object.fromEntries(capitals), ...withoutBlanks(values) };
}

/**
 * The process's environment, with `.env` filling in what it leaves unset. BACKLINE_ENV_FILE names another file, or
 * `none` for a process whose parent has settled its settings.
 */
export function readEnvironment(environment: Environment = process.env): Environment {
  return { ...environment, ...withCapitalNames(readEnvFile(environment).values), ...withoutBlanks(environment) };
}

/** A sentence for each name in the environment or `.env` that seems meant for one of `settings`, and has no effect. */
export function findMisspeltSettings(settings: readonly string[], environment: Environment = process.env): string[] {
  const { file, values } = readEnvFile(environment);
  const inFile = Object.keys(withoutBlanks(values));
  const inEnvironment = Object.keys(withoutBlanks(environment));
  const unset = settings.filter((name) => !inEnvironment.includes(name));
  const overridden = inFile.filter((name) => {
    const upper = name.toUpperCase();
    return settings.includes(upper) && inFile.includes(upper) && values[upper] !== values[name];
  });
  const inCapitals = inFile.map((name) => name.toUpperCase()).filter((name) => !inEnvironment.includes(name));
  return [
    ...overridden.map((name) => `${name}, in ${file}, is ignored, as ${name.toUpperCase()} has another value there.`),
    ...describeNearMisses(inCapitals, unset, file),
    ...describeNearMisses(inEnvironment, settings),
  ];
}
