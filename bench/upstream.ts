import { parseArgs } from 'node:util';
import { describeMachine } from './support/table.ts';
import { reportColdRows } from './upstream/cold-rows.ts';
import { reportReplay, SITES } from './upstream/replay.ts';

const USAGE =
  'Usage: npm run bench:upstream -- [--only rows|replay|baseline|cold|warm] [--samples 5] [--visits 10000] [--rates 15,20]';

function stop(reason: string): never {
  console.error(`${reason}\n${USAGE}`);
  process.exit(2);
}

function count(option: string, text: string): number {
  return /^[1-9]\d*$/.test(text) ? Number(text) : stop(`--${option} must be a whole number of 1 or more.`);
}

function readOptions(): { only?: string; samples: string; visits: string; rates?: string; days?: string } {
  try {
    return parseArgs({
      options: {
        only: { type: 'string' },
        samples: { type: 'string', default: '5' },
        visits: { type: 'string', default: '10000' },
        rates: { type: 'string' },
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
const rates = options.rates?.split(',').map((rate) => count('rates', rate));
const sites = SITES.filter((site) => [undefined, 'replay', site].includes(options.only));
if (options.only !== 'rows' && sites.length === 0) stop(`--only must be one of rows, replay, ${SITES.join(', ')}.`);

console.log(describeMachine());
if ([undefined, 'rows'].includes(options.only)) await reportColdRows(samples);
if (sites.length > 0) await reportReplay({ sites, rates, warmUpVisits: visits });
