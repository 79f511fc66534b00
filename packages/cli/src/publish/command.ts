import { resolve } from 'node:path';
import { liveSubgraphs, type Outcome, render, type Step } from '@backline/checks/report';
import { readEnvironment, StartupError } from '@backline/service';
import { refIn, registryIn } from '../registry/client.ts';
import { gitContextOf, importHistory, openVariant } from '../registry/variant.ts';
import { openLiveFile } from './live-file.ts';
import { chooseLiveGraph } from './live-graph.ts';
import { type ProposalFlags, propose } from './proposal.ts';

interface PromoteFlags {
  from: string;
  to: string;
  routingUrl?: string[];
  dryRun?: boolean;
}

const DONE: Record<Step['kind'], string> = { publish: 'Published', rollback: 'Rolled back', remove: 'Removed' };

function announce({ result, report }: Outcome, names: readonly string[], verb: string, where: string): void {
  const endings = {
    replaced: `${verb} ${names.join(', ')} in ${where}.`,
    unchanged:
      verb === DONE.publish
        ? `This schema of ${names.join(', ')} is already published.`
        : `That was done before, so ${where} is as it was.`,
    rehearsed: `This was a dry run, so ${where} is as it was.`,
    refused: `Nothing was published, and ${where} is as it was.`,
  };
  console.log(`${render(report, 'text')}\n${endings[result]}`);
  if (result === 'refused') process.exitCode = 1;
}

/** `backline publish`. */
export async function publish(names: string[], flags: ProposalFlags & { all?: boolean }): Promise<void> {
  if (names.length > 0 === Boolean(flags.all)) throw new StartupError('Name the subgraphs to publish, or give --all.');
  const environment = readEnvironment();
  const live = chooseLiveGraph(flags, environment);
  const proposal = await propose(names, flags, live, environment);
  const { steps } = proposal;
  announce(
    await live.publish(proposal),
    steps.map(({ name }) => name),
    DONE[steps[0]?.kind ?? 'publish'],
    live.name,
  );
}

/** `backline promote`. Only schemas are copied: each variant keeps its own URLs. */
export async function promote(names: string[], { from, to, routingUrl, dryRun }: PromoteFlags): Promise<void> {
  const environment = readEnvironment();
  const registry = registryIn(environment);
  const source = openVariant(registry, refIn(environment, from));
  const available = liveSubgraphs(await source.history());
  const steps = names.map((name, index): Step => {
    const sdl = available.find((subgraph) => subgraph.name === name)?.sdl;
    if (sdl) return { kind: 'publish', name, sdl, url: routingUrl?.[index], file: `${name} in ${source.name}` };
    const others = available.map((subgraph) => subgraph.name).join(', ') || 'none';
    throw new StartupError(`There is no subgraph named ${name} in ${source.name}; it has ${others}.`);
  });
  const target = openVariant(registry, refIn(environment, to), {
    ...gitContextOf(environment),
    message: `Promoted from ${source.name}`,
  });
  const outcome = await target.publish({
    steps,
    known: { operations: [], problems: [] },
    approvals: new Map(),
    dryRun,
  });
  announce(outcome, names, 'Published', target.name);
}

/** `backline import`. */
export async function importFile(file: string, { variant }: { variant?: string }): Promise<void> {
  const environment = readEnvironment();
  const [registry, ref] = [registryIn(environment), refIn(environment, variant)];
  const history = await openLiveFile(resolve(file), environment).history();
  announce(await importHistory(registry, ref, history), [...history.keys()], 'Imported', ref);
}
