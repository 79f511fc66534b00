import { cell, table } from './markdown.ts';
import { describePlace, describeProblem, type Place } from './problem.ts';
import { type Change, type ClientUsage, GRADES, needsApproval, type Report } from './report.ts';

export const APPROVALS_FILE = 'schema-approvals.yaml';

export type Format = 'text' | 'markdown' | 'json';

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

function summary({ base, changes, problems, subgraphs, operations }: Report): string {
  const graded = GRADES.map((grade) => `${changes.filter((change) => change.grade === grade).length} ${grade}`);
  const totals = [count(subgraphs, 'subgraph'), count(operations, 'operation'), count(problems.length, 'problem')];
  return `${totals.join(', ')}.${base === null ? '' : ` Changes from ${base}: ${graded.join(', ')}.`}`;
}

function gradeOf({ grade, approval, isUnused }: Change): string {
  if (isUnused) return `${grade}, unused`;
  return approval === undefined ? grade : `${grade}, approved`;
}

const CLIENTS_SHOWN = 10;

function someOf(names: readonly string[], total: number): string {
  return names.join(', ') + (total > names.length ? ` and ${total - names.length} more` : '');
}

function describeClient({ name, versions, requests, lastUsedAt, operations, operationCount }: ClientUsage): string {
  const client = [name || 'an unnamed client', versions.join(', ')].filter(Boolean).join(' ');
  const names = operations.map((operation) => `${operation.name || 'an unnamed operation'} (${operation.requests})`);
  // Anyone can name a client, and must not get to write to a terminal or a CI log with it.
  const shown = client.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD');
  return `${shown}: ${count(requests, 'request')}, the last at ${lastUsedAt}, in ${someOf(names, operationCount)}`;
}

/** A phrase for each client, operation and safelist that relies on what changed. */
function usersOf({ operations, usage }: Change): string[] {
  const { clients = [], safelisted = [], safelistedCount = 0 } = usage ?? {};
  return [
    ...operations.map((operation) => `${operation.name}, ${describePlace(operation)}`),
    ...clients.slice(0, CLIENTS_SHOWN).map(describeClient),
    ...(clients.length > CLIENTS_SHOWN ? [count(clients.length - CLIENTS_SHOWN, 'more client')] : []),
    ...(safelistedCount > 0 ? [`the safelist, in ${someOf(safelisted, safelistedCount)}`] : []),
  ];
}

/** The lines that say whom a change affects, and why it passes or fails. */
export function explainChange(change: Change): string[] {
  return [
    ...usersOf(change).map((user) => `used by ${user}`),
    ...(change.remark === undefined ? [] : [change.remark]),
    ...(change.approval === undefined ? [] : [`because: ${change.approval}`]),
  ];
}

/** How to approve each break that is still open, or nothing if none is. */
export function howToApprove({ changes, check }: Report, quote = (lines: string): string => lines): string {
  const open = changes.filter(needsApproval);
  if (open.length === 0) return '';
  if (check) {
    const owners = new Set(open.map(({ owner }) => owner));
    const who = owners.has(undefined) ? 'an admin' : `an admin or the team of ${[...owners].join(' and ')}`;
    return `To go ahead on purpose, ask ${who} to run this, and try again:\n${quote(`backline approve ${check.id} --reason TEXT`)}`;
  }
  const entries = open.map(({ id }) => `- change: ${id}\n  reason:`).join('\n');
  return `To break clients on purpose, add this to ${APPROVALS_FILE}, each entry with its reason:\n${quote(entries)}`;
}

function changeAsText(change: Change): string {
  return [`[${gradeOf(change)}] ${describeProblem(change)}`, ...explainChange(change)].join('\n  ');
}

function asText(report: Report, isShown: (change: Change) => boolean): string {
  return [
    report.changes.filter(isShown).map(changeAsText).join('\n'),
    ...report.problems.map(describeProblem),
    howToApprove(report),
    report.notes.join('\n'),
    report.check && `See ${report.check.url}`,
    `The check ${report.passed ? 'passed' : 'failed'}: ${summary(report)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function asMarkdown(report: Report): string {
  const where = (place: Place): string => cell(`\`${describePlace(place)}\``);
  const problems = report.problems.map(({ code, message, places }) => [
    `\`${code}\``,
    cell(message),
    places.map(where).join('<br>'),
  ]);
  const changes = report.changes.map((change) => [
    needsApproval(change) ? '**breaking**' : gradeOf(change),
    [change.message, change.remark ?? [], change.approval ?? []].flat().map(cell).join('<br>'),
    change.places.map(where).join('<br>'),
    [
      ...change.operations.map((operation) => `${cell(operation.name)} ${where(operation)}`),
      ...usersOf({ ...change, operations: [] }).map((user) => cell(`\`${user.replaceAll('`', "'")}\``)),
    ].join('<br>'),
  ]);
  return [
    `## Schema check ${report.passed ? 'passed' : 'failed'}`,
    summary(report),
    problems.length > 0 && table(['Problem', 'Cause', 'Where'], problems),
    changes.length > 0 && table(['Grade', 'Change', 'Where', 'Used by'], changes),
    howToApprove(report, (lines) => `\n\`\`\`${report.check ? 'sh' : 'yaml'}\n${lines}\n\`\`\``),
    ...report.notes,
    report.check && `See <${report.check.url}>`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** `isShown` chooses the changes that the text lists. */
export function render(report: Report, format: Format, isShown = (_change: Change): boolean => true): string {
  if (format === 'json') return JSON.stringify(report, null, 2);
  return format === 'markdown' ? asMarkdown(report) : asText(report, isShown);
}
