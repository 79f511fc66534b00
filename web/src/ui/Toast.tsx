import { makeVar } from '@apollo/client';
import { useReactiveVar } from '@apollo/client/react';
import { Check, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { Problem } from '../api/outcome.ts';
import { ProblemNote } from './ProblemNote.tsx';

const SUCCESS_SHOWN_MS = 8_000;

const toast = makeVar<{ text: ReactNode } | { heading: string; problem: Problem } | undefined>(undefined);

export function toastSuccess(text: ReactNode): void {
  toast({ text });
}

/** For the failure of a button that has no room for a note beside it. It stays until it is dismissed. */
export function toastProblem(heading: string): (problem: Problem) => void {
  return (problem) => toast({ heading, problem });
}

export function Toast(): ReactNode {
  const current = useReactiveVar(toast);
  useEffect(() => {
    if (!current || 'problem' in current) return;
    const timer = setTimeout(() => toast(undefined), SUCCESS_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [current]);

  return (
    <div aria-live="polite">
      {current && (
        <div className="toast">
          {'problem' in current ? (
            <ProblemNote {...current} />
          ) : (
            <div className="note calm">
              <Check />
              <p>{current.text}</p>
            </div>
          )}
          <button type="button" className="icon-button" aria-label="Dismiss" onClick={() => toast(undefined)}>
            <X />
          </button>
        </div>
      )}
    </div>
  );
}
