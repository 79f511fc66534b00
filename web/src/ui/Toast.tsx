import { makeVar } from '@apollo/client';
import { useReactiveVar } from '@apollo/client/react';
import { Info, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { Problem } from '../api/outcome.ts';
import { useWhenAllowedAgain } from '../viewer/Viewer.tsx';
import { ProblemNote } from './ProblemNote.tsx';

const NEWS_SHOWN_MS = 8_000;

const toast = makeVar<{ text: ReactNode } | { heading: string; problem: Problem } | undefined>(undefined);

export function toastNews(text: ReactNode): void {
  toast({ text });
}

/** For the failure of a button that has no room for a note. It stays until the same heading comes with no problem. */
export function toastProblem(heading: string, problem: Problem | undefined): void {
  const current = toast();
  if (problem) toast({ heading, problem });
  else if (current && 'heading' in current && current.heading === heading) toast(undefined);
}

export function Toast(): ReactNode {
  const current = useReactiveVar(toast);
  useWhenAllowedAgain(() => toast(undefined));
  useEffect(() => {
    if (!current || 'problem' in current) return;
    const timer = setTimeout(() => toast(undefined), NEWS_SHOWN_MS);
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
              <Info />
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
