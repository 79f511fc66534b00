import type { Place, Problem } from './problem.ts';

export const GRADES = ['breaking', 'dangerous', 'safe'] as const;
export type Grade = (typeof GRADES)[number];

export interface OperationPlace extends Place {
  name: string;
}

/** How much one client uses a part of the schema. */
export interface ClientUsage {
  name: string;
  versions: string[];
  requests: number;
  lastUsedAt: string;
  operationCount: number;
  /** The busiest few. */
  operations: { id: string; name: string; requests: number; lastUsedAt: string }[];
}

/** Who uses a part of the schema, as a registry knows it. */
export interface Usage {
  /** The busiest first. */
  clients: ClientUsage[];
  safelistedCount: number;
  /** The names of the first few safelisted operations. */
  safelisted: string[];
}

export interface Change extends Problem {
  /** What an approval names, such as `FIELD_REMOVED Song.album`. */
  id: string;
  grade: Grade;
  coordinate: string;
  /** The known operations that rely on what changed. Empty for a safe change. */
  operations: OperationPlace[];
  /** Absent for a safe change, and without a registry. */
  usage?: Usage | undefined;
  /** Whether real traffic shows that this break harms nobody. */
  isUnused?: boolean | undefined;
  /** A sentence on why it passes or fails, where its users do not say. */
  remark?: string | undefined;
  /** The subgraph whose team may approve it. */
  owner?: string | undefined;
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
  /** Set when a registry made the check, and keeps it. */
  check?: { id: string; url: string } | undefined;
}

export function isUsed(usage: Usage | undefined): boolean {
  return Boolean(usage?.clients.length || usage?.safelistedCount);
}

export function needsApproval({ grade, approval, isUnused }: Change): boolean {
  return grade === 'breaking' && approval === undefined && !isUnused;
}

export function conclude(findings: Omit<Report, 'passed'>): Report {
  return { passed: findings.problems.length === 0 && !findings.changes.some(needsApproval), ...findings };
}
