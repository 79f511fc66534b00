import type { ReactNode } from 'react';

const LINE_KINDS: Record<string, string> = { '+': 'added', '-': 'removed', '@': 'muted' };

export function Code({ children }: { children: string }): ReactNode {
  return <pre>{children}</pre>;
}

/** A unified diff, without its two lines of file names. */
export function Diff({ text }: { text: string | null }): ReactNode {
  if (text === null) return <p className="muted">The two schemas differ too much to compare.</p>;
  const start = text.search(/^@@/m);
  if (start < 0) return <p className="muted">The schema's text is the same.</p>;
  const lines = text.slice(start).trimEnd().split('\n');
  return (
    <pre>
      {[...lines.entries()].map(([number, line]) => (
        <span key={number} className={`line ${LINE_KINDS[line.charAt(0)] ?? ''}`}>
          {`${line}\n`}
        </span>
      ))}
    </pre>
  );
}
