import { type Environment, StartupError } from '@backline/service';
import { examine, OPERATION_BROKEN } from '../check/examine.ts';
import { loadInGateway } from '../check/gateway.ts';
import type { KnownOperations } from '../check/operations.ts';
import { conclude, type Report } from '../check/report.ts';
import type { Subgraph } from '../graph/subgraphs.ts';
import { type History, type Version, withLiveSupergraph } from './live-supergraph.ts';

export type Step =
  { kind: 'publish'; subgraph: Subgraph } | { kind: 'rollback'; force?: boolean | undefined } | { kind: 'remove' };

export interface Publication {
  name: string;
  step: Step;
  /** The supergraph file that the gateways read. */
  file: string;
  known: KnownOperations;
  approvals: ReadonlyMap<string, string>;
  environment?: Environment | undefined;
  dryRun?: boolean | undefined;
}

export interface Outcome {
  result: 'replaced' | 'unchanged' | 'refused' | 'rehearsed';
  report: Report;
}

const ROLLBACK_BREAKS =
  'This rollback would break operations that work now. If a field was moved here with @override, first publish or roll ' +
  'back its old owner so that it has the field again. To break them on purpose, add --force.';

function versionsAfter({ name, step }: Publication, history: History): readonly Version[] {
  const versions = history.get(name) ?? [null];
  const [live, earlier, ...rest] = versions;
  const now = new Date().toISOString().replace(/\.\d+/, '');
  if (step.kind === 'publish') {
    const { url, sdl } = step.subgraph;
    return live?.url === url && live.sdl === sdl ? versions : [{ url, sdl, publishedAt: now }, ...versions];
  }
  if (step.kind === 'remove' ? !live : !history.has(name)) {
    const names = deployedIn(history).map((subgraph) => subgraph.name);
    throw new StartupError(`The live supergraph has no subgraph named ${name}; it has ${names.join(', ')}.`);
  }
  if (step.kind === 'remove') return [null, ...versions];
  if (earlier === undefined) throw new StartupError(`There is no earlier version of ${name} to go back to.`);
  return [earlier && { ...earlier, rolledBackToAt: now }, ...rest];
}

function deployedIn(history: History): Subgraph[] {
  return [...history].flatMap(([name, [live]]) =>
    live ? { name, url: live.url, sdl: live.sdl, file: `the published schema of ${name}` } : [],
  );
}

/** Composes one subgraph's schema with the others as they are published, and replaces the supergraph if that passes. */
export function publishSubgraph(publication: Publication): Promise<Outcome> {
  const { name, step, file, known, approvals, environment, dryRun } = publication;
  return withLiveSupergraph(file, async (live, replace) => {
    const versions = versionsAfter(publication, live.history);
    const history = new Map(live.history).set(name, versions);
    const subgraphs = deployedIn(history).map((one) =>
      one.name === name && step.kind === 'publish' ? step.subgraph : one,
    );

    // The checkout may hold operations that wait on another team's publish. Only one that works today can break.
    const gateway = await loadInGateway(live.supergraph, environment).catch(() => undefined);
    const operations = known.operations.filter(({ document }) => !gateway?.errorsOf(document).length);
    const before = { supergraph: live.supergraph, subgraphs: deployedIn(live.history) };
    const { supergraph, ...findings } = await examine({ subgraphs, before, operations, approvals, environment });

    const notes: string[] = [];
    if (step.kind === 'rollback') {
      const others = findings.problems.filter(({ code }) => code !== OPERATION_BROKEN);
      if (step.force) findings.problems = others;
      else if (others.length < findings.problems.length) notes.push(ROLLBACK_BREAKS);
      // Undoing an addition is a removal, and must not wait for a review.
      for (const change of findings.changes) if (change.grade === 'breaking') change.approval = 'This is a rollback.';
    } else {
      findings.problems.push(...known.problems);
    }
    const base = supergraph ? 'the live supergraph' : null;
    const report = conclude({ base, ...findings, subgraphs: subgraphs.length, notes });
    if (!report.passed || !supergraph) return { result: 'refused', report };
    if (versions === live.history.get(name)) return { result: 'unchanged', report };
    if (dryRun) return { result: 'rehearsed', report };
    await replace({ supergraph, history });
    return { result: 'replaced', report };
  });
}
