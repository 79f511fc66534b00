import { type Change, needsApproval, type Report } from '@backline/checks/report';
import { badInput, PublicError } from '@backline/service';
import { approvableBy, authorize, describeKey } from '../domain/access.ts';
import type { Check } from '../store/checks.ts';
import type { CheckedStep } from '../store/tables.ts';
import type { Variant } from '../store/variants.ts';
import { type Page, page } from './arguments.ts';
import { type Context, checkUrl } from './context.ts';
import { diffOf } from './diff.ts';
import type { Resolvers } from './endpoint.ts';

const LONGEST_REASON = 1000;

export function reportOf(check: Check, context: Context): Report {
  return { ...check.report, check: { id: check.id, url: checkUrl(check, context) } };
}

export function findCheck(id: string, { key, store }: Context): Promise<Check | undefined> {
  authorize(key, 'read or check schemas');
  return store.checks.find(id);
}

async function approve({ id, reason }: { id: string; reason: string }, context: Context): Promise<Check> {
  const { key, store } = context;
  const check = await findCheck(id, context);
  if (!check) throw new PublicError('NOT_FOUND', 'There is no check with that id.');
  if (!reason.trim() || reason.length > LONGEST_REASON) {
    throw badInput('reason', `must say why clients can bear this, in at most ${LONGEST_REASON} characters`);
  }
  if (check.report.passed) return check;
  const [problem] = check.report.problems;
  if (problem) throw new PublicError('BAD_USER_INPUT', `No approval can excuse ${problem.code}: ${problem.message}`);
  const changes = approvableBy(key, check.report).map((change) => change.id);
  if (changes.length > 0) return store.checks.approve(check.id, changes, { reason: reason.trim(), author: key.name });
  throw new PublicError(
    'FORBIDDEN',
    `The key ${describeKey(key)} may not approve this check. An admin may, and a team may agree to a takeover of its own field.`,
  );
}

export const checks: Resolvers<Context> = {
  Query: { check: (_root, { id }: { id: string }, context) => findCheck(id, context) },
  Mutation: { approveCheck: (_root, given: { id: string; reason: string }, context) => approve(given, context) },
  GraphVariant: { checks: ({ ref }: Variant, given: Page, { store }) => store.checks.list(ref, page(given)) },
  Check: {
    url: (check: Check, _given, context) => checkUrl(check, context),
    report: (check: Check, _given, context) => reportOf(check, context),
    passed: ({ report }: Check) => report.passed,
    problems: ({ report }: Check) => report.problems,
    changes: ({ report }: Check) => report.changes,
    notes: ({ report }: Check) => report.notes,
    operationCount: ({ report }: Check) => report.operations,
    approvals: ({ id }: Check, _given, { store }) => store.checks.approvalsOf(id),
    mayApprove: ({ report }: Check, _given, { key }) => approvableBy(key, report).length > 0,
  },
  Step: {
    diff: async ({ subgraph, sdl, baseId }: CheckedStep, _given, { store }) =>
      diffOf(subgraph, (await store.variants.versions([baseId]))[0]?.sdl, sdl),
  },
  Change: {
    grade: ({ grade }: Change) => grade.toUpperCase(),
    needsApproval: (change: Change) => needsApproval(change),
    isUnused: ({ isUnused = false }: Change) => isUnused,
  },
};
