// `npm run bench:soak [-- --seconds N --only catalog,redis --fault freeze]`
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { DEADLINE_MS, Load } from './soak/load.ts';
import { type Outage, report } from './soak/report.ts';
import { COMPONENTS, type Component, FAULTS, type Fault, openSite, type Site } from './soak/site.ts';
import { describeMachine } from './support/table.ts';
import { until } from './support/until.ts';

const RECOVERY_WAIT_MS = 30_000;

function refuse(sentence: string): never {
  console.error(sentence);
  process.exit(2);
}

function choose<Name extends string>(flag: string, given: string | undefined, names: readonly Name[]): readonly Name[] {
  const find = (word: string): Name =>
    names.find((name) => name === word) ?? refuse(`--${flag} takes any of ${names.join(', ')}, separated by commas.`);
  return given?.split(',').map(find) ?? names;
}

const { values } = parseArgs({
  options: { seconds: { type: 'string', default: '12' }, only: { type: 'string' }, fault: { type: 'string' } },
});
const phaseMs = Number(values.seconds) * 1000;
if (!(phaseMs > 0)) refuse('--seconds must be a positive number: how long each component is down, and then up.');
const components = choose('only', values.only, COMPONENTS);
const faults = choose('fault', values.fault, FAULTS);

async function interrupt(fault: Fault, component: Component, site: Site, load: Load): Promise<Outage> {
  console.error(`${fault === 'kill' ? 'Killing' : 'Freezing'} ${component}`);
  const from = performance.now();
  const undo = await site.inject(fault, component);
  // A freeze outlasts every deadline, or requests would only be slow.
  await sleep(fault === 'freeze' ? Math.max(phaseMs, DEADLINE_MS.freeze + 1000) : phaseMs);
  await undo();
  const undoneAt = performance.now();
  const hasRecovered = await until(() => load.isWhole(), RECOVERY_WAIT_MS);
  const to = performance.now();
  await sleep(phaseMs);
  return { component, fault, from, to, recoveryMs: hasRecovered ? to - undoneAt : undefined };
}

await using site = await openSite();
const load = await Load.start(site);
const outages: Outage[] = [];
try {
  await sleep(phaseMs);
  for (const fault of faults) {
    for (const component of components) outages.push(await interrupt(fault, component, site, load));
  }
} finally {
  await load.stop();
}

const { text, hasPassed } = report(outages, load.responses, await load.countWrites());
console.log(`${describeMachine()}\n\n${text}`);
if (!hasPassed) process.exitCode = 1;
