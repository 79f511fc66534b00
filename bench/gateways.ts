// npm run bench -- [--quick] [--json FILE] [--only hot,mixed,uncached,memory] [--gateways backline,…] [--hive-runtime NAME]
import { writeFileSync } from 'node:fs';
import { toError } from '@backline/service';
import { CONNECTIONS } from './gateways/load.ts';
import { measure, type Results } from './gateways/measure.ts';
import { type MemoryReading, measureMemory } from './gateways/memory.ts';
import { type Options, readOptions } from './gateways/options.ts';
import { installPeers } from './gateways/peers.ts';
import { memoryTable, workloadTable } from './gateways/report.ts';
import { openTestbed } from './gateways/testbed.ts';
import { likeSongs, VARIABLE_SETS, WORKLOADS } from './gateways/workloads.ts';
import { describeMachine } from './support/table.ts';

const ACCOUNTS = 20;

async function run({ parts, schedule, jsonFile }: Options): Promise<void> {
  if (schedule.contenders.some((name) => name !== 'backline')) installPeers();
  const machine = describeMachine();
  console.log(`${machine}\n${CONNECTIONS} connections; medians of ${schedule.rounds} rounds of ${schedule.seconds} s`);
  await using testbed = await openTestbed({ generatedArtists: VARIABLE_SETS, accounts: ACCOUNTS, isUnderLoad: true });
  await likeSongs(testbed);

  const workloads: Record<string, Results> = {};
  for (const [name, create] of Object.entries(WORKLOADS).filter(([each]) => parts.includes(each))) {
    console.log(`\n${name}\n`);
    const workload = create(testbed);
    workloads[name] = await measure(testbed, workload, schedule);
    console.log(workloadTable(workloads[name], workload));
  }
  let memory: MemoryReading[] | undefined;
  if (parts.includes('memory')) {
    console.log('\nmemory\n');
    memory = await measureMemory(testbed);
    console.log(memoryTable(memory));
  }
  if (jsonFile) writeFileSync(jsonFile, `${JSON.stringify({ workloads, memory, machine, schedule }, null, 2)}\n`);
}

try {
  await run(readOptions());
} catch (error) {
  console.error(toError(error).message);
  process.exitCode = 1;
}
