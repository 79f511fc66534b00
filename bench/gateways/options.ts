import { accessSync, constants } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CONTENDERS, HIVE_RUNTIMES } from './contenders.ts';
import type { Schedule } from './measure.ts';
import { WORKLOADS } from './workloads.ts';

const QUICK = { warmUpSeconds: 4, rounds: 3, seconds: 2 };
const FULL = { warmUpSeconds: 20, rounds: 5, seconds: 5 };

export interface Options {
  parts: string[];
  schedule: Schedule;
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

export function readOptions(): Options {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: { quick: { type: 'boolean' }, json: text, only: text, gateways: text, 'hive-runtime': text },
  });
  const workloads = Object.keys(WORKLOADS);
  const everyPart = [...workloads, 'memory'];
  // npm runs scripts in the repository's root, wherever it was called from.
  const jsonFile = values.json && resolve(process.env.INIT_CWD ?? '.', values.json);
  if (jsonFile) accessSync(dirname(jsonFile), constants.W_OK);
  return {
    parts: choose('only', values.only, everyPart) ?? (values.quick ? workloads : everyPart),
    schedule: {
      ...(values.quick ? QUICK : FULL),
      contenders: choose('gateways', values.gateways, CONTENDERS) ?? CONTENDERS,
      hiveRuntime: choose('hive-runtime', values['hive-runtime'], HIVE_RUNTIMES)?.[0] ?? 'router',
    },
    jsonFile,
  };
}
