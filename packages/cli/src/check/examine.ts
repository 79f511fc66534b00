import type { Environment } from '@backline/service';
import type { GraphQLError } from 'graphql';
import { composeSubgraphs } from '../graph/compose.ts';
import { type Problem, placeOf } from '../graph/problem.ts';
import type { Subgraph } from '../graph/subgraphs.ts';
import { findChanges, type Graph } from './changes.ts';
import { explainRefusal, loadInGateway } from './gateway.ts';
import type { KnownOperation } from './operations.ts';
import type { Change } from './report.ts';

export const OPERATION_BROKEN = 'OPERATION_BROKEN';

interface Examination {
  subgraphs: readonly Subgraph[];
  before: Graph | undefined;
  operations: readonly KnownOperation[];
  approvals: ReadonlyMap<string, string>;
  /** The gateway's settings, for its limits. */
  environment: Environment | undefined;
}

export interface Findings {
  /** Absent when the subgraphs do not compose. */
  supergraph: string | undefined;
  problems: Problem[];
  changes: Change[];
  /** How many operations were put to the gateway. */
  operations: number;
}

function brokenOperation({ name, file, line }: KnownOperation, { message, nodes }: GraphQLError): Problem {
  const place = placeOf(nodes?.at(-1)) ?? { file, line };
  return { code: OPERATION_BROKEN, message: `${name} would fail: ${message}`, places: [place] };
}

/** What both `check` and `publish` ask: does it compose, does the gateway load it, and whom does it break? */
export async function examine({
  subgraphs,
  before,
  operations,
  approvals,
  environment,
}: Examination): Promise<Findings> {
  const composition = composeSubgraphs(subgraphs);
  if (composition.problems)
    return { supergraph: undefined, problems: composition.problems, changes: [], operations: 0 };

  const { supergraph } = composition;
  const problems: Problem[] = [];
  const gateway = await loadInGateway(supergraph, environment).catch((error) => {
    problems.push(...explainRefusal(error, subgraphs));
  });
  if (gateway) {
    problems.push(...gateway.refusedDefaults(subgraphs));
    problems.push(
      ...operations.flatMap((one) => gateway.errorsOf(one.document).map((error) => brokenOperation(one, error))),
    );
  }
  const changes = before ? await findChanges(before, { supergraph, subgraphs }, operations) : [];
  return {
    supergraph,
    problems,
    changes: changes.map((change) => ({
      ...change,
      approval: change.grade === 'breaking' ? approvals.get(change.id) : undefined,
    })),
    operations: gateway ? operations.length : 0,
  };
}
