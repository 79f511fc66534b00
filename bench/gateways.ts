// npm run bench. README.md has the options and the method.
import { writeFileSync } from 'node:fs';
import { toError } from '@backline/service';
import { checkOut } from './gateways/checkout.ts';
import { type Contender, isPeer } from './gateways/contenders.ts';
import { isIsolated, rerunIsolated } from './gateways/isolation.ts';
import { CONNECTIONS, type Workload } from './gateways/load.ts';
import { type Entrant, measure, type Results } from './gateways/measure.ts';
import { measureMemory } from './gateways/memory.ts';
import { WRITERS } from './gateways/mixed.ts';
import { type Options, readOptions } from './gateways/options.ts';
import { installPeers } from './gateways/peers.ts';
import { VARIABLE_SETS } from './gateways/queries.ts';
import { memoryTable, workloadTables } from './gateways/report.ts';
import { openTestbed, type Testbed } from './gateways/testbed.ts';
import { canRun, likeSongs, WORKLOADS } from './gateways/workloads.ts';
import { describeMachine } from './support/table.ts';

const READERS = 20;

function entrantsFor(
  create: (testbed: Testbed) => Workload,
  contenders: readonly Contender[],
  testbed: Testbed,
  refTestbed: Testbed | undefined,
): Entrant[] {
  const workload = create(testbed);
  return contenders.flatMap((name): Entrant[] => {
    if (name === 'ref' && refTestbed) {
      const own = create(refTestbed);
      if (canRun(refTestbed, own)) return [{ name, testbed: refTestbed, workload: own }];
      console.log('ref is left out, as its schema lacks a field that this workload asks for.\n');
      return [];
    }
    // With caches off, Apollo's two are one configuration.
    const isRepeat = name === 'apolloGatewayCached' && !workload.isCaching && contenders.includes('apolloGateway');
    return isRepeat || (isPeer(name) && !workload.hasPeers) ? [] : [{ name, testbed, workload }];
  });
}

async function run({ parts, schedule, commit, jsonFile }: Options): Promise<void> {
  if (schedule.contenders.some(isPeer)) installPeers();
  const root = commit && checkOut(commit);
  // All of it moves, so that every gateway has the same network.
  if (schedule.contenders.includes('grafbase') && !isIsolated()) process.exit(rerunIsolated());
  const machine = describeMachine();
  console.log(`${machine}\n${CONNECTIONS} connections; medians of ${schedule.rounds} rounds of ${schedule.seconds} s`);
  if (commit) console.log(`ref is ${commit.slice(0, 7)}`);
  const size = { generatedArtists: VARIABLE_SETS, accounts: READERS + WRITERS, isUnderLoad: true };
  await using testbed = await openTestbed(size);
  await using refTestbed = root ? await openTestbed({ ...size, beside: { root, testbed } }) : undefined;
  await likeSongs(testbed);
  if (refTestbed) await likeSongs(refTestbed);

  const workloads: Record<string, Results> = {};
  for (const [name, create] of Object.entries(WORKLOADS).filter(([each]) => parts.includes(each))) {
    console.log(`\n${name}\n`);
    const results = await measure(entrantsFor(create, schedule.contenders, testbed, refTestbed), schedule);
    console.log(workloadTables(results));
    // Programs that read the file expect both of Apollo's keys.
    const hasRepeat = schedule.contenders.includes('apolloGatewayCached') && results.apolloGateway;
    workloads[name] = hasRepeat
      ? { ...results, apolloGatewayCached: results.apolloGatewayCached ?? hasRepeat }
      : results;
  }
  const memory = parts.includes('memory') ? await measureMemory(testbed) : undefined;
  const refMemory = memory && refTestbed && (await measureMemory(refTestbed));
  if (memory) console.log(`\nmemory\n\n${memoryTable(memory, refMemory)}`);
  if (schedule.contenders.includes('backline') && testbed.usage.reports === 0)
    throw new Error('No usage was reported.');
  const saved = { workloads, memory, refMemory, commit, machine, schedule };
  if (jsonFile) writeFileSync(jsonFile, `${JSON.stringify(saved, null, 2)}\n`);
}

try {
  await run(readOptions());
} catch (error) {
  console.error(toError(error).message);
  process.exitCode = 1;
}
