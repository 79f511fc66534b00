import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Load } from './soak/load.ts';
import { type Outage, report } from './soak/report.ts';
import { openSite, type Part, type Site } from './soak/site.ts';
import { describeMachine } from './support/table.ts';
import { until } from './support/until.ts';

const RECOVERY_WAIT_MS = 30_000;
const PARTS: Part[] = ['catalog', 'content', 'events', 'weather', 'community', 'redis', 'postgres'];

const { values } = parseArgs({ options: { seconds: { type: 'string', default: '12' } } });
const spellMs = Number(values.seconds) * 1000;
if (!(spellMs > 0)) {
  console.error('--seconds must be a positive number: how long each part is down, and then up.');
  process.exit(2);
}

async function interrupt(part: Part, site: Site, load: Load): Promise<Outage> {
  console.error(`Killing ${part}`);
  const from = performance.now();
  await site.kill(part);
  await sleep(spellMs);
  await site.revive(part);
  const revivedAt = performance.now();
  const hasRecovered = await until(() => load.isWhole(), RECOVERY_WAIT_MS);
  const to = performance.now();
  await sleep(spellMs);
  return { part, from, to, recoveryMs: hasRecovered ? to - revivedAt : undefined };
}

await using site = await openSite();
const load = await Load.start(site);
const outages: Outage[] = [];
try {
  await sleep(spellMs);
  for (const part of PARTS) outages.push(await interrupt(part, site, load));
} finally {
  await load.stop();
}

const { text, hasPassed } = report(outages, load.replies, await load.countWrites());
console.log(`${describeMachine()}\n\n${text}`);
if (!hasPassed) process.exitCode = 1;
