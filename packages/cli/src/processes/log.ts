/** A line of a process's JSON log, or of the stack's own. */
export interface LogEntry {
  service: string;
  level: string;
  msg: string;
  event?: string;
  [detail: string]: unknown;
}

export type Log = (entry: LogEntry) => void;
