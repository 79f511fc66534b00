import { parseArgs } from 'node:util';
import { describeMachine } from './support/table.ts';
import { reportColdRows } from './upstream/cold-rows.ts';
import { reportReplay } from './upstream/replay.ts';

const USAGE = 'Usage: npm run bench:upstream -- [--only rows|replay] [--samples 5] [--visits 10000]';

function stop(reason: string): never {
  console.error(`${reason}\n${USAGE}`);
  process.exit(2);
}

function count(option: string, text: string): number {
  return /^[1-9]\d*$/.test(text) ? Number(text) : stop(`--${option} must be a whole number of 1 or more.`);
}

function readOptions(): { only?: string; samples: string; visits: string; days?: string } {
  try {
    return parseArgs({
      options: {
        only: { type: 'string' },
        samples: { type: 'string', default: '5' },
        visits: { type: 'string', default: '10000' },
        days: { type: 'string' },
      },
    }).values;
  } catch (error) {
    stop((error as Error).message);
  }
}

const options = readOptions();
const samples = count('samples', options.samples);
const visits = count('visits', options.visits);
if (options.days) console.error('--days is ignored: the replay now finds the pace that the budget allows.');
if (![undefined, 'rows', 'replay'].includes(options.only)) stop('--only must be rows or replay.');

console.log(describeMachine());
if (options.only !== 'replay') await reportColdRows(samples);
if (options.only !== 'rows') await reportReplay(visits);
