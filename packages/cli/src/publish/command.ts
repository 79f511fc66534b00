import { resolve } from 'node:path';
import { readEnvironment, StartupError } from '@backline/service';
import { readApprovals } from '../check/approvals.ts';
import { findOperations, manifestsFor } from '../check/operations.ts';
import { render } from '../check/render.ts';
import { readSupergraphConfig, type SupergraphConfig } from '../graph/config.ts';
import { displayPath } from '../graph/files.ts';
import { loadSubgraph } from '../graph/subgraphs.ts';
import { liveFile } from './live-supergraph.ts';
import { publishSubgraph, type Step } from './publish.ts';

interface PublishFlags {
  supergraph?: string;
  schema?: string;
  rollback?: boolean;
  force?: boolean;
  remove?: boolean;
  dryRun?: boolean;
  manifest?: string[];
  config?: string;
}

const DONE: Record<Step['kind'], string> = { publish: 'Published', rollback: 'Rolled back', remove: 'Removed' };

async function chooseStep(name: string, flags: PublishFlags, config: SupergraphConfig): Promise<Step> {
  if (flags.rollback) return { kind: 'rollback', force: flags.force };
  if (flags.force)
    throw new StartupError('--force goes with --rollback. To break clients otherwise, approve the change.');
  if (flags.remove) return { kind: 'remove' };
  const entry = config.subgraphs.find((subgraph) => subgraph.name === name);
  if (!entry) {
    const names = config.subgraphs.map((subgraph) => subgraph.name).join(', ');
    throw new StartupError(`${displayPath(config.file)} has no subgraph named ${name}; it has ${names}.`);
  }
  const schema = flags.schema === undefined ? entry.schema : { kind: 'file' as const, path: resolve(flags.schema) };
  return { kind: 'publish', subgraph: await loadSubgraph({ ...entry, schema }, config) };
}

/** `backline publish`. */
export async function publish(name: string, flags: PublishFlags): Promise<void> {
  const environment = readEnvironment();
  const file = liveFile(flags.supergraph ?? environment.SUPERGRAPH);
  const config = readSupergraphConfig(flags.config, environment);
  const step = await chooseStep(name, flags, config);
  const known = findOperations(config.root, manifestsFor(environment, flags.manifest));
  const approvals = readApprovals(config.root);
  const { result, report } = await publishSubgraph({
    name,
    step,
    file,
    known,
    approvals,
    environment,
    dryRun: flags.dryRun,
  });
  const endings = {
    replaced: `${DONE[step.kind]} ${name} in ${displayPath(file)}.`,
    unchanged: `This schema of ${name} is already published.`,
    rehearsed: `This was a dry run, so ${displayPath(file)} is as it was.`,
    refused: `Nothing was published, and ${displayPath(file)} is as it was.`,
  };
  console.log(`${render(report, 'text')}\n${endings[result]}`);
  if (result === 'refused') process.exitCode = 1;
}
