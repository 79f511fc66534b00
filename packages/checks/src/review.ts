import { StartupError, setting } from '@backline/service';
import { type Circumstances, examine, type Findings } from './examine.ts';
import { OPERATION_BROKEN } from './judge-by-traffic.ts';
import {
  type History,
  liveSubgraphs,
  NAME,
  type Outcome,
  type Proposal,
  type Published,
  type Step,
  type Version,
} from './report/publication.ts';
import { conclude, isUsed, needsApproval } from './report/report.ts';

export interface Review extends Outcome {
  /** What the steps lead to. */
  next: Published;
  /** The subgraphs that they do not leave as they were. */
  changed: string[];
}

/** What is being published to, for messages, and what is known there. */
export interface Destination extends Circumstances, Published {
  name: string;
}

const ROLLBACK_BREAKS =
  'This rollback would break operations that work now. If a field was moved here with @override, first publish or roll ' +
  'back its old owner so that it has the field again. To break them on purpose, add --force.';
const PROTECTS_NOBODY =
  'Warning: no operations are known here, so this check protects nobody. Name a persisted-query manifest with ' +
  '--manifest, or publish to a registry, which knows what clients send.';

function urlFor({ name, url }: Step & { kind: 'publish' }, live: Version | undefined, dryRun = false): string {
  // Rover's check sends no URL, not even for a new subgraph.
  const chosen = url || live?.url || (dryRun ? `http://${name}.invalid` : undefined);
  if (!chosen) throw new StartupError(`${name} is new here, so it needs a routing URL. Give one with --routing-url.`);
  const [fault] = (url && setting.url().safeParse(url).error?.issues) || [];
  if (fault) throw new StartupError(`The routing URL of ${name} ${fault.message}.`);
  return chosen;
}

function versionsAfter(step: Step, { name: where, history }: Destination, dryRun?: boolean): readonly Version[] {
  const { name } = step;
  const versions = history.get(name) ?? [null];
  const [live, earlier, ...rest] = versions;
  const now = new Date().toISOString().replace(/\.\d+/, '');
  if (step.kind === 'publish') {
    if (!NAME.test(name))
      throw new StartupError('A subgraph is named with letters, digits, - and _, starting with a letter.');
    const [url, { sdl }] = [urlFor(step, live, dryRun), step];
    return live?.url === url && live.sdl === sdl ? versions : [{ url, sdl, publishedAt: now }, ...versions];
  }
  if (!history.has(name)) {
    const names = liveSubgraphs(history).map((subgraph) => subgraph.name);
    throw new StartupError(`There is no subgraph named ${name} in ${where}; it has ${names.join(', ') || 'none'}.`);
  }
  if (step.kind === 'remove') return live ? [null, ...versions] : versions;
  if (earlier === undefined) throw new StartupError(`There is no earlier version of ${name} to go back to.`);
  return [earlier && { ...earlier, rolledBackToAt: now }, ...rest];
}

function historyAfter({ steps, dryRun }: Proposal, destination: Destination): History {
  const twice = steps.find(({ name }, index) => steps.findIndex((other) => other.name === name) < index);
  if (twice) throw new StartupError(`${twice.name} is named twice.`);
  return new Map([
    ...destination.history,
    ...steps.map((step) => [step.name, versionsAfter(step, destination, dryRun)] as const),
  ]);
}

/** Undoing an addition is a removal, and must not wait for a review unless somebody has come to rely on it. */
function excuseRollback(
  { problems, changes }: Omit<Findings, 'supergraph'>,
  force = false,
): Pick<Findings, 'problems' | 'changes'> {
  return {
    problems: problems.filter(({ code }) => !force || code !== OPERATION_BROKEN),
    changes: changes.map((change) =>
      needsApproval(change) && !change.owner && (force || !isUsed(change.usage))
        ? { ...change, remark: undefined, approval: 'This is a rollback.' }
        : change,
    ),
  };
}

/** Takes the steps, composes the result with the other subgraphs as they are published, and judges it. Stores nothing. */
export async function review(proposal: Proposal, destination: Destination): Promise<Review> {
  const { steps, known, approvals, force, dryRun } = proposal;
  const { name, supergraph: live, history: old, ...circumstances } = destination;
  const history = historyAfter(proposal, destination);
  const subgraphs = liveSubgraphs(history).map((subgraph) => {
    const step = steps.find((one) => one.name === subgraph.name);
    const file =
      step?.kind === 'publish'
        ? (step.file ?? `the proposed schema of ${step.name}`)
        : `the earlier schema of ${subgraph.name}`;
    return step ? { ...subgraph, file } : subgraph;
  });
  const { supergraph, ...findings } = await examine({
    ...circumstances,
    subgraphs,
    before: live === undefined ? undefined : { supergraph: live, subgraphs: liveSubgraphs(old) },
    operations: known.operations,
    approvals,
    forgivesOldFaults: true,
  });

  const isRollback = steps.every(({ kind }) => kind === 'rollback');
  const { problems, changes } = isRollback
    ? excuseRollback(findings, force)
    : { ...findings, problems: [...findings.problems, ...known.problems] };
  const breaksOperations =
    problems.some(({ code }) => code === OPERATION_BROKEN) || changes.some((one) => needsApproval(one) && !one.owner);
  const report = conclude({
    base: supergraph && live ? name : null,
    problems,
    changes,
    subgraphs: subgraphs.length,
    operations: findings.operations,
    notes: [
      ...(isRollback && breaksOperations ? [ROLLBACK_BREAKS] : []),
      ...(!circumstances.traffic && known.operations.length === 0 ? [PROTECTS_NOBODY] : []),
    ],
  });
  const changed = steps.map((step) => step.name).filter((one) => history.get(one) !== old.get(one));
  const result = !report.passed ? 'refused' : changed.length === 0 ? 'unchanged' : dryRun ? 'rehearsed' : 'replaced';
  return { result, report, next: { supergraph, history }, changed };
}
