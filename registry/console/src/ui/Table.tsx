import type { ReactNode } from 'react';

interface TableProps<Row> {
  label: string;
  rows: readonly Row[];
  keyOf(row: Row): string;
  /** By heading. */
  columns: Record<string, (row: Row) => ReactNode>;
  empty: string;
}

export function Table<Row>({ label, rows, keyOf, columns, empty }: TableProps<Row>): ReactNode {
  if (rows.length === 0) return <p className="muted">{empty}</p>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="scrolls" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {Object.keys(columns).map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)}>
              {Object.entries(columns).map(([heading, cell]) => (
                <td key={heading}>{cell(row)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** A figure, with a bar that compares it with the largest in its column. */
export function Bar({ value, most, children }: { value: number; most: number; children: ReactNode }): ReactNode {
  return (
    <span className="bar" style={{ backgroundSize: `${most ? (100 * value) / most : 0}% 100%` }}>
      {children}
    </span>
  );
}
