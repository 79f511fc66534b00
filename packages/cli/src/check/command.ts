import { resolve } from 'node:path';
import { type Format, type Report, render } from '@backline/checks/report';
import { type Environment, readEnvironment, StartupError } from '@backline/service';
import { readSupergraphConfig } from '../graph/config.ts';
import { manifestsFor } from '../graph/operations.ts';
import { writeAtomically } from '../graph/write-atomically.ts';
import { chooseLiveGraph, usesRegistry } from '../publish/live-graph.ts';
import { type ProposalFlags, propose } from '../publish/proposal.ts';

interface CheckFlags extends ProposalFlags {
  base?: string;
  format: Format;
  output?: string;
}

async function reportOn(names: string[], flags: CheckFlags, environment: Environment): Promise<Report> {
  const { base, supergraph, schema, config, manifest } = flags;
  const namesSchemas = names.length > 0 || schema !== undefined;
  if (base === undefined && (namesSchemas || supergraph !== undefined || usesRegistry(flags, environment))) {
    const live = chooseLiveGraph(flags, environment);
    return (await live.publish(await propose(names, { ...flags, dryRun: true }, live, environment))).report;
  }
  if (namesSchemas)
    throw new StartupError('--base checks the whole working tree, so name no subgraph or schema with it.');
  const { checkProject } = await import('./check.ts');
  const manifests = manifestsFor(environment, manifest);
  return checkProject(readSupergraphConfig(config, environment), { base, manifests, environment });
}

/** `backline check`: against what is live if it is told where that is, and otherwise against a commit. */
export async function check(names: string[], flags: CheckFlags): Promise<void> {
  const { format, output } = flags;
  const report = await reportOn(names, flags, readEnvironment());
  if (output !== undefined) await writeAtomically(resolve(output), `${render(report, format)}\n`);
  console.log(render(report, output === undefined ? format : 'text'));
  if (!report.passed) process.exitCode = 1;
}
