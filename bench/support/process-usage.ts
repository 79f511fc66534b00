import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

export interface ProcessUsage {
  /** User and system time of all its threads since it started. */
  cpuMs: number;
  /** Resident memory now. */
  memoryMb: number;
  /** The most it has held. Only Linux records that; elsewhere this is what it holds now. */
  peakMemoryMb: number;
}

/** /proc counts in hundredths of a second on every architecture that Node runs on. */
const TICK_MS = 10;

function fromProc(pid: number): ProcessUsage {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  const [user, system] = stat
    .slice(stat.lastIndexOf(')') + 2)
    .split(' ')
    .slice(11, 13);
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  const megabytes = (name: string): number => Number(new RegExp(`${name}:\\s+(\\d+)`).exec(status)?.[1]) / 1024;
  const memoryMb = megabytes('VmRSS');
  return { cpuMs: (Number(user) + Number(system)) * TICK_MS, memoryMb, peakMemoryMb: megabytes('VmHWM') || memoryMb };
}

function fromPs(pid: number): ProcessUsage {
  const output = execFileSync('ps', ['-o', 'time=', '-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' });
  const [time = '', kilobytes] = output.trim().split(/\s+/);
  const seconds = time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  const memoryMb = Number(kilobytes) / 1024;
  return { cpuMs: seconds * 1000, memoryMb, peakMemoryMb: memoryMb };
}

export function processUsage(pid: number): ProcessUsage {
  return process.platform === 'linux' ? fromProc(pid) : fromPs(pid);
}
