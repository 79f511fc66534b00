import type { ReactNode } from 'react';

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

export const count = (value: number): string => compact.format(value);
export const plural = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
export const share = (part: number, whole: number): string => (whole ? `${count((100 * part) / whole)}%` : '–');
export const clientName = (name: string): string => name || '(unnamed)';
export const operationName = (name: string): string => name || '(anonymous)';

export function duration(ms: number | null): string {
  if (ms === null) return '–';
  return ms < 1000 ? `${Number(ms.toPrecision(2))} ms` : `${Number((ms / 1000).toPrecision(2))} s`;
}

export function Ago({ time }: { time: string }): ReactNode {
  const elapsed = Date.now() - Date.parse(time);
  const [unit, size] = UNITS.find(([, ms]) => elapsed >= ms) ?? [];
  return (
    <time dateTime={time} title={new Date(time).toLocaleString()}>
      {unit && size ? relative.format(-Math.floor(elapsed / size), unit) : 'just now'}
    </time>
  );
}

interface BylineProps {
  author: string;
  createdAt: string;
  git: { commit: string | null; branch?: string | null; message?: string | null };
}

export function Byline({ author, createdAt, git }: BylineProps): ReactNode {
  return (
    <p className="muted">
      By {author}, <Ago time={createdAt} />
      {git.branch && `, on ${git.branch}`}
      {git.commit && `, at ${git.commit.slice(0, 7)}`}
      {git.message && `: ${git.message.split('\n')[0]}`}
    </p>
  );
}

export function Badge({ tone, children }: { tone?: 'good' | 'bad' | 'warn'; children: ReactNode }): ReactNode {
  return <span className={`badge ${tone ?? ''}`}>{children}</span>;
}

const GRADE_TONES = { BREAKING: 'bad', DANGEROUS: 'warn', SAFE: 'good' } as const;

export function Grade({ grade }: { grade: keyof typeof GRADE_TONES }): ReactNode {
  return <Badge tone={GRADE_TONES[grade]}>{grade.toLowerCase()}</Badge>;
}
