import { cell, table } from '../graph/markdown.ts';
import { describePlace, describeProblem, type Place } from '../graph/problem.ts';
import { APPROVALS_FILE } from './approvals.ts';
import { type Change, GRADES, needsApproval, type Report } from './report.ts';

export type Format = 'text' | 'markdown' | 'json';

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

function summary({ base, changes, problems, subgraphs, operations }: Report): string {
  const graded = GRADES.map((grade) => `${changes.filter((change) => change.grade === grade).length} ${grade}`);
  const totals = [count(subgraphs, 'subgraph'), count(operations, 'operation'), count(problems.length, 'problem')];
  return `${totals.join(', ')}.${base === null ? '' : ` Changes from ${base}: ${graded.join(', ')}.`}`;
}

function gradeOf({ grade, approval }: Change): string {
  return approval === undefined ? grade : `${grade}, approved`;
}

/** The lines that would approve each break that is still open. */
function approvalsWanted({ changes }: Report): string {
  const entries = changes.filter(needsApproval).map(({ id }) => `- change: ${id}\n  reason:`);
  return entries.join('\n');
}

const HOW_TO_APPROVE = `To break clients on purpose, add this to ${APPROVALS_FILE}, each entry with its reason:`;

function changeAsText(change: Change): string {
  return [
    `[${gradeOf(change)}] ${describeProblem(change)}`,
    ...change.operations.map((operation) => `  used by ${operation.name}, ${describePlace(operation)}`),
    ...(change.approval === undefined ? [] : [`  because: ${change.approval}`]),
  ].join('\n');
}

function asText(report: Report): string {
  const wanted = approvalsWanted(report);
  return [
    report.changes.map(changeAsText).join('\n'),
    ...report.problems.map(describeProblem),
    wanted && `${HOW_TO_APPROVE}\n${wanted}`,
    report.notes.join('\n'),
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
    [change.message, change.approval ?? []].flat().map(cell).join('<br>'),
    change.places.map(where).join('<br>'),
    change.operations.map((operation) => `${cell(operation.name)} ${where(operation)}`).join('<br>'),
  ]);
  const wanted = approvalsWanted(report);
  return [
    `## Schema check ${report.passed ? 'passed' : 'failed'}`,
    summary(report),
    problems.length > 0 && table(['Problem', 'Cause', 'Where'], problems),
    changes.length > 0 && table(['Grade', 'Change', 'Where', 'Used by'], changes),
    wanted && `${HOW_TO_APPROVE}\n\n\`\`\`yaml\n${wanted}\n\`\`\``,
    ...report.notes,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function render(report: Report, format: Format): string {
  if (format === 'json') return JSON.stringify(report, null, 2);
  return format === 'markdown' ? asMarkdown(report) : asText(report);
}
