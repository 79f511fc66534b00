import type { Environment } from '@backline/service';
import type { DocumentNode, GraphQLError } from 'graphql';
import { findChanges } from './changes/changes.ts';
import { findTakeovers } from './changes/takeovers.ts';
import { explainRefusal, loadInGateway, type TrialGateway } from './gateway.ts';
import { findRefused, judgeChange, OPERATION_BROKEN } from './judge-by-traffic.ts';
import { type Problem, placeOf } from './report/problem.ts';
import type { KnownOperation } from './report/publication.ts';
import { type Change, GRADES } from './report/report.ts';
import { composeSubgraphs } from './schema/compose.ts';
import type { Graph, Subgraph } from './schema/subgraph.ts';
import { indexTraffic, summarise, type Traffic } from './usage/traffic.ts';
import { indexUsers } from './usage/users.ts';

/** What is known where the check runs. */
export interface Circumstances {
  /** The gateway's settings, for its limits. */
  environment?: Environment | undefined;
  /** With it, a breaking change passes if nothing uses it. */
  traffic?: Traffic | undefined;
  /** The subgraphs of whoever asks, if they may not touch the others. */
  team?: readonly string[] | undefined;
}

interface Examination extends Circumstances {
  subgraphs: readonly Subgraph[];
  before: Graph | undefined;
  operations: readonly KnownOperation[];
  approvals: ReadonlyMap<string, string>;
  /** Whether to pass over an operation that fails already, as one does that waits on another team's publish. */
  forgivesOldFaults?: boolean | undefined;
}

export interface Findings {
  /** Absent when the subgraphs do not compose. */
  supergraph: string | undefined;
  problems: Problem[];
  changes: Change[];
  /** How many operations the graph was checked against. */
  operations: number;
}

type ErrorsOf = (operation: DocumentNode, test: 'errorsOf' | 'costErrorsOf') => Promise<readonly GraphQLError[]>;

function brokenOperation({ name, file, line }: KnownOperation, { message, nodes }: GraphQLError): Problem {
  const place = placeOf(nodes?.at(-1)) ?? { file, line };
  return { code: OPERATION_BROKEN, message: `${name} would fail: ${message}`, places: [place] };
}

function faultFinder(gateway: TrialGateway, { before, environment, forgivesOldFaults }: Examination): ErrorsOf {
  let old: Promise<TrialGateway | undefined> | undefined;
  return async (operation, test) => {
    const errors = gateway[test](operation);
    if (errors.length === 0 || !before || !forgivesOldFaults) return errors;
    old ??= loadInGateway(before.supergraph, environment).catch(() => undefined);
    return (await old)?.[test](operation).length ? [] : errors;
  };
}

async function judgeChanges(
  before: Graph,
  after: Graph,
  examination: Examination,
  errorsOf?: ErrorsOf,
): Promise<Change[]> {
  const { operations, traffic, team, approvals } = examination;
  const found = await findChanges(before, after);
  const knownUsersOf = indexUsers(before, operations, ({ document }) => document);
  const usersOf = traffic ? indexTraffic(before, traffic) : () => [];
  const changes = found.map(({ affects, ...change }): Change => {
    if (change.grade === 'safe') return { ...change, operations: [] };
    const known = {
      ...change,
      operations: knownUsersOf(affects).map(({ name, file, line }) => ({ name, file, line })),
    };
    return traffic ? judgeChange(known, summarise(usersOf(affects)), traffic) : known;
  });
  if (team) changes.push(...findTakeovers(before, after, found, team));
  if (traffic && errorsOf) {
    const newErrorsOf = (operation: DocumentNode) => errorsOf(operation, 'costErrorsOf');
    const broken = found.filter(({ grade }) => grade === 'breaking').map(({ affects }) => affects);
    changes.push(...(await findRefused({ before, after, usersOf, broken, newErrorsOf })));
  }
  return changes
    .map((one) => (one.grade === 'breaking' && !one.isUnused ? { ...one, approval: approvals.get(one.id) } : one))
    .sort((a, b) => GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade));
}

/** What every check and publish asks: does it compose, does the gateway load it, and whom does it break? */
export async function examine(examination: Examination): Promise<Findings> {
  const { subgraphs, before, operations, environment, traffic } = examination;
  const composition = composeSubgraphs(subgraphs);
  if (composition.problems)
    return { supergraph: undefined, problems: composition.problems, changes: [], operations: 0 };

  const { supergraph } = composition;
  const problems: Problem[] = [];
  const gateway = await loadInGateway(supergraph, environment).catch((error) => {
    problems.push(...explainRefusal(error, subgraphs));
  });
  const errorsOf = gateway ? faultFinder(gateway, examination) : undefined;
  if (gateway && errorsOf) {
    problems.push(...gateway.refusedDefaults(subgraphs));
    for (const one of operations) {
      problems.push(...(await errorsOf(one.document, 'errorsOf')).map((error) => brokenOperation(one, error)));
    }
  }
  const inTraffic = traffic?.operations.filter(({ kind }) => kind !== 'field').length ?? 0;
  return {
    supergraph,
    problems,
    changes: before ? await judgeChanges(before, { supergraph, subgraphs }, examination, errorsOf) : [],
    operations: gateway ? operations.length + inTraffic : 0,
  };
}
