import type { Diagnostic } from '@backline/checks';
import { describePlace, explainChange, howToApprove, needsApproval } from '@backline/checks/report';
import { badInput } from '@backline/service';
import { authorize } from '../domain/access.ts';
import type { Period } from '../domain/traffic.ts';
import type { Check } from '../store/checks.ts';
import type { GitContext } from '../store/tables.ts';
import { findCheck, reportOf } from './checks.ts';
import { type Context, checkUrl } from './context.ts';
import type { Resolvers } from './endpoint.ts';
import type { Graph } from './variants.ts';

interface CheckInput {
  subgraphName: string;
  proposedSchema: unknown;
  gitContext: GitContext;
  config: { from?: string | null; queryCountThreshold?: number | null; queryCountThresholdPercentage?: number | null };
}

const MOST_DIAGNOSTICS = 200;

function periodOf({ from, queryCountThreshold, queryCountThresholdPercentage }: CheckInput['config']): Period {
  if (from && !/^-[1-9]\d*$/.test(from))
    throw badInput('from', 'must be a number of seconds before now, such as -86400');
  const hours = from ? -Number(from) / 3600 : undefined;
  return { hours, leastRequests: queryCountThreshold, leastShare: queryCountThresholdPercentage };
}

const statusOf = (passed: boolean): string => (passed ? 'PASSED' : 'FAILED');
const severityOf = (fails: boolean): string => (fails ? 'FAILURE' : 'NOTICE');

function workflowOf(check: Check, context: Context): object {
  const report = reportOf(check, context);
  const { passed, problems, changes, operations } = report;
  const targetURL = checkUrl(check, context);
  const errors = problems.map(({ code, message, places }, index) => {
    // Rover prints nothing else once it has one of these, not even the link.
    const link = index === problems.length - 1 ? [`See ${targetURL}`] : [];
    return {
      code,
      message: [message, ...places.map((place) => `  at ${describePlace(place)}`), ...link].join('\n'),
      locations: [],
    };
  });
  const lastFailure = changes.findLast(needsApproval);
  const rows = changes.map((change) => ({
    severity: severityOf(needsApproval(change)),
    code: change.code,
    description: [
      change.message,
      ...explainChange(change),
      ...(change === lastFailure ? [howToApprove(report)] : []),
    ].join('\n'),
  }));
  return {
    status: statusOf(passed),
    tasks: [
      {
        __typename: 'CompositionCheckTask',
        status: statusOf(errors.length === 0),
        targetURL,
        coreSchemaModified: check.changesSupergraph,
        result: { errors },
      },
      {
        __typename: 'OperationsCheckTask',
        status: errors.length > 0 ? 'BLOCKED' : statusOf(passed),
        targetURL,
        result: { checkSeverity: severityOf(!passed), numberOfCheckedOperations: operations, changes: rows },
      },
    ],
  };
}

/** Rover crashes on an offset that is not the first byte of one of the schema's characters. */
function positionIn(sdl: string, offset: number): object {
  const before = sdl.slice(0, Math.min(offset, sdl.length - 1)).replace(/[\ud800-\udbff]$/, '');
  const lines = before.split('\n');
  return { byteOffset: Buffer.byteLength(before), line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

function lintResultOf(sdl: string, diagnostics: readonly Diagnostic[]): object {
  const errorsCount = diagnostics.filter(({ level }) => level === 'ERROR').length;
  return {
    stats: { errorsCount, warningsCount: diagnostics.length - errorsCount },
    diagnostics: diagnostics.slice(0, MOST_DIAGNOSTICS).map(({ start, end, ...diagnostic }) => ({
      ...diagnostic,
      sourceLocations: [{ start: positionIn(sdl, start), end: positionIn(sdl, end) }],
    })),
  };
}

export const roverChecks: Resolvers<Context> = {
  Graph: {
    async checkWorkflow(_graph, { id }: { id: string }, context) {
      const check = await findCheck(id, context);
      return check && workflowOf(check, context);
    },
  },
  GraphMutation: {
    variant: ({ id }: Graph, { name }: { name: string }) => ({ ref: `${id}@${name}` }),
    async lintSchema(_graph, { sdl, baseSdl }: { sdl: string; baseSdl?: string | null }, { key, thread }) {
      authorize(key, 'read or check schemas');
      return lintResultOf(sdl, await thread.run('lint', sdl, baseSdl ?? undefined));
    },
  },
  GraphVariantMutation: {
    async submitSubgraphCheckAsync({ ref }: { ref: string }, { input }: { input: CheckInput }, context) {
      const { check } = await context.publisher.submit({
        key: context.key,
        ref,
        steps: [{ kind: 'publish', name: input.subgraphName, sdl: String(input.proposedSchema) }],
        git: input.gitContext,
        dryRun: true,
        period: periodOf(input.config),
      });
      return { __typename: 'CheckRequestSuccess', workflowID: check.id, targetURL: checkUrl(check, context) };
    },
  },
};
