import type { Place, Problem } from '../graph/problem.ts';

export const GRADES = ['breaking', 'dangerous', 'safe'] as const;
export type Grade = (typeof GRADES)[number];

export interface OperationPlace extends Place {
  name: string;
}

export interface Change extends Problem {
  /** What an approval names, such as `FIELD_REMOVED Song.album`. */
  id: string;
  grade: Grade;
  coordinate: string;
  /** The known operations that rely on what changed. Empty for a safe change. */
  operations: OperationPlace[];
  /** Why this break was accepted. */
  approval?: string | undefined;
}

/** The outcome of a check, which is also its JSON form. */
export interface Report {
  passed: boolean;
  /** What the schema was compared with, or null if nothing. */
  base: string | null;
  problems: Problem[];
  changes: Change[];
  subgraphs: number;
  /** How many known operations were validated and planned. */
  operations: number;
  notes: string[];
}

export function needsApproval({ grade, approval }: Change): boolean {
  return grade === 'breaking' && approval === undefined;
}

export function conclude(findings: Omit<Report, 'passed'>): Report {
  return { passed: findings.problems.length === 0 && !findings.changes.some(needsApproval), ...findings };
}
