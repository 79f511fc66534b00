import { accessSync, constants } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { findCommit } from './checkout.ts';
import { CONTENDERS, HIVE_RUNTIMES, VARIANTS } from './contenders.ts';
import { whyGrafbaseCannotRun } from './grafbase.ts';
import type { Schedule } from './measure.ts';
import { WORKLOADS } from './workloads.ts';

const QUICK = { warmUpSeconds: 6, rounds: 5, seconds: 1 };
const FULL = { warmUpSeconds: 20, rounds: 15, seconds: 1.5 };
/** The last release, which a full run measures beside the working tree. */
const RELEASE = 'e320260';

export interface Options {
  parts: string[];
  schedule: Schedule;
  /** What runs as `ref`. */
  commit: string | undefined;
  jsonFile: string | undefined;
}

function choose<Name extends string>(
  flag: string,
  given: string | undefined,
  known: readonly Name[],
): Name[] | undefined {
  const names = given?.split(',');
  const unknown = names?.find((name) => !known.includes(name as Name));
  if (unknown !== undefined) throw new Error(`--${flag} takes ${known.join(', ')}; not "${unknown}".`);
  return names as Name[] | undefined;
}

function count(flag: string, given: string | undefined): number | undefined {
  if (given !== undefined && !/^[1-9]\d*$/.test(given))
    throw new Error(`--${flag} takes a whole number; not "${given}".`);
  return given === undefined ? undefined : Number(given);
}

export function readOptions(): Options {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: {
      quick: { type: 'boolean' },
      ...{ json: text, ref: text, only: text, gateways: text, rounds: text, 'warm-up': text },
      ...{ 'hive-runtime': text, 'grafbase-cache': text },
    },
  });
  const workloads = Object.keys(WORKLOADS);
  const everyPart = [...workloads, 'memory'];
  // npm runs scripts in the repository's root, wherever it was called from.
  const jsonFile = values.json && resolve(process.env.INIT_CWD ?? '.', values.json);
  if (jsonFile) accessSync(dirname(jsonFile), constants.W_OK);
  const chosen = choose('gateways', values.gateways, CONTENDERS);
  const wantsRef = values.ref !== undefined || (chosen ? chosen.includes('ref') : !values.quick);
  const commit = wantsRef ? findCommit(values.ref ?? RELEASE) : undefined;
  if (!commit && (values.ref !== undefined || chosen?.includes('ref'))) {
    throw new Error(`--ref takes a commit of this repository; not "${values.ref ?? RELEASE}".`);
  }
  const isWanted = (name: string): boolean =>
    chosen?.some((each) => each === name) ?? !VARIANTS.some((each) => each === name);
  const obstacle = isWanted('grafbase') && whyGrafbaseCannotRun();
  if (obstacle && chosen) throw new Error(`Grafbase cannot run here: ${obstacle}.`);
  if (obstacle) console.log(`Grafbase is left out: ${obstacle}.`);
  const contenders = CONTENDERS.filter((name) =>
    name === 'ref' ? commit : isWanted(name) && !(name === 'grafbase' && obstacle),
  );
  const { rounds, warmUpSeconds, seconds } = values.quick ? QUICK : FULL;
  return {
    commit,
    parts: choose('only', values.only, everyPart) ?? (values.quick ? workloads : everyPart),
    schedule: {
      seconds,
      rounds: count('rounds', values.rounds) ?? rounds,
      warmUpSeconds: count('warm-up', values['warm-up']) ?? warmUpSeconds,
      contenders,
      hiveRuntime: choose('hive-runtime', values['hive-runtime'], HIVE_RUNTIMES)?.[0] ?? 'router',
      grafbaseCache: values['grafbase-cache']?.split(','),
    },
    jsonFile,
  };
}
