import { availableParallelism, cpus, totalmem } from 'node:os';

/** Three significant digits for small numbers, and whole numbers from 100 up. */
export function figure(value: number): string {
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString('en-US', digits);
}

/** A Markdown table that also lines up in a terminal. Columns of numbers are aligned right. */
export function table(heading: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const cells = [heading, ...rows].map((row) => row.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)));
  const columns = heading.map((_, at) => ({
    width: Math.max(3, ...cells.map((row) => row[at]?.length ?? 0)),
    isNumeric: rows.some((row) => typeof row[at] === 'number'),
  }));
  const [top, ...body] = cells.map((row) =>
    columns.map(({ width, isNumeric }, at) => (row[at] ?? '')[isNumeric ? 'padStart' : 'padEnd'](width)),
  );
  const rule = columns.map(({ width, isNumeric }) => '-'.repeat(width - 1) + (isNumeric ? ':' : '-'));
  return [top ?? [], rule, ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return `${availableParallelism()} cores (${cpus()[0]?.model.trim()}), ${memory}, ${process.platform}, Node ${process.version}`;
}
