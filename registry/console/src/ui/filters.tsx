import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';

export const PAGE_SIZE = 20;

/** A filter lives in the address, so that a page can be linked to and gone back to. */
export function useFilter(name: string, initial = ''): [value: string, set: (value: string) => void] {
  const [parameters, setParameters] = useSearchParams();
  function set(value: string): void {
    const next = new URLSearchParams(parameters);
    if (value === initial) next.delete(name);
    else next.set(name, value);
    setParameters(next, { replace: name !== 'after' });
  }
  return [parameters.get(name) ?? initial, set];
}

interface FilterProps {
  label: string;
  filter: ReturnType<typeof useFilter>;
}

export function Search({ label, filter: [value, set] }: FilterProps): ReactNode {
  return (
    <label>
      {label}
      <input type="search" defaultValue={value} onChange={({ target }) => set(target.value)} />
    </label>
  );
}

export function Choice({
  label,
  filter: [value, set],
  options,
}: FilterProps & { options: [string, string][] }): ReactNode {
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => set(target.value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Pages({ rows }: { rows: readonly { id: string }[] }): ReactNode {
  const [after, setAfter] = useFilter('after');
  const last = rows[PAGE_SIZE - 1];
  return (
    <p className="spaced">
      {after && (
        <button type="button" onClick={() => setAfter('')}>
          Newest
        </button>
      )}
      {last && (
        <button type="button" onClick={() => setAfter(last.id)}>
          Older
        </button>
      )}
    </p>
  );
}
