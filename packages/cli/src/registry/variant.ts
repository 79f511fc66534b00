import type { History, LiveGraph, Outcome, Proposal, Report, Version } from '@backline/checks/report';
import { conclude } from '@backline/checks/report';
import type { Environment } from '@backline/service';
import { print } from 'graphql';
import { gitIn } from '../graph/git.ts';
import { askRegistry, type RegistryAccess } from './client.ts';

export type GitContext = Partial<Record<'commit' | 'branch' | 'committer' | 'message', string | undefined>>;

type Stored = { [Field in keyof NonNullable<Version>]-?: string | null };
type Latest = Stored & { name: string; earlier: (Stored | null)[] };

interface Answer {
  outcome: { result: string; check: { report: Report } };
}

const HISTORY = `
  query ($graph: ID!, $variant: String!) {
    graph(id: $graph) { variant(name: $variant) { subgraphs { ...Latest } removedSubgraphs { ...Latest } } }
  }
  fragment Latest on SubgraphVersion { name ...Version earlier { ...Version } }
  fragment Version on SubgraphVersion { url sdl publishedAt rolledBackToAt }`;

const PUBLISH = `
  mutation (
    $ref: ID!, $steps: [StepInput!]!, $dryRun: Boolean, $force: Boolean, $git: GitContextInput,
    $operations: [KnownOperationInput!]!, $approvals: [ApprovalInput!]!
  ) {
    outcome: publish(
      ref: $ref, steps: $steps, dryRun: $dryRun, force: $force, git: $git, operations: $operations, approvals: $approvals
    ) { result check { report } }
  }`;

const IMPORT = `
  mutation ($ref: ID!, $subgraphs: [HistoryInput!]!) {
    outcome: importHistory(ref: $ref, subgraphs: $subgraphs) { result check { report } }
  }`;

/** The commit that this folder is at. Rover's settings for it win, as they do in Rover. */
export function gitContextOf(environment: Environment): GitContext {
  const git = gitIn(process.cwd());
  const [commit, committer, message] = git('log', '-1', '--format=%H%n%an <%ae>%n%s')?.split('\n') ?? [];
  return {
    commit: environment.APOLLO_VCS_COMMIT || commit,
    branch: environment.APOLLO_VCS_BRANCH || git('branch', '--show-current')?.trim() || undefined,
    committer: environment.APOLLO_VCS_AUTHOR || committer,
    message,
  };
}

function toVersion(stored: Stored | null): Version {
  if (!stored?.sdl) return null;
  const toSecond = (time: string | null): string | undefined => time?.replace(/\.\d+/, '');
  const { url, sdl, publishedAt, rolledBackToAt } = stored;
  return { url: url ?? '', sdl, publishedAt: toSecond(publishedAt), rolledBackToAt: toSecond(rolledBackToAt) };
}

const toOutcome = ({ outcome }: Answer): Outcome => ({
  result: outcome.result.toLowerCase() as Outcome['result'],
  report: outcome.check.report,
});

/** A variant in a registry. Its history is empty until the first publish makes it. */
export function openVariant(registry: RegistryAccess, ref: string, git: GitContext = {}): LiveGraph {
  return {
    name: ref,
    async history() {
      const [graph, variant] = ref.split('@');
      type Data = { graph: { variant: Record<'subgraphs' | 'removedSubgraphs', Latest[]> | null } | null };
      const found = (await askRegistry<Data>(registry, HISTORY, { graph, variant })).graph?.variant;
      const latest = found ? [...found.subgraphs, ...found.removedSubgraphs] : [];
      return new Map(latest.map((one) => [one.name, [one, ...one.earlier].map(toVersion)]));
    },
    async publish({ steps, known, approvals, force, dryRun }: Proposal) {
      // An operation that cannot be read might be one that breaks.
      const isUnsure = known.problems.length > 0 && steps.some(({ kind }) => kind !== 'rollback');
      const answer = await askRegistry<Answer>(registry, PUBLISH, {
        ref,
        steps: steps.map(({ kind, name, ...rest }) => ({ action: kind.toUpperCase(), subgraph: name, ...rest })),
        dryRun: dryRun || isUnsure,
        force,
        git,
        operations: known.operations.map(({ name, file, line, document }) => ({
          name,
          file,
          line,
          body: print(document),
        })),
        approvals: [...approvals].map(([change, reason]) => ({ change, reason })),
      });
      if (!isUnsure) return toOutcome(answer);
      const { passed: _, ...report } = answer.outcome.check.report;
      return { result: 'refused', report: conclude({ ...report, problems: [...report.problems, ...known.problems] }) };
    },
  };
}

/** Publishes each subgraph's first version, and keeps the others to roll back to. A second time, it does nothing. */
export async function importHistory(registry: RegistryAccess, ref: string, history: History): Promise<Outcome> {
  const subgraphs = [...history].map(([name, versions]) => ({ name, versions }));
  return toOutcome(await askRegistry<Answer>(registry, IMPORT, { ref, subgraphs }));
}
