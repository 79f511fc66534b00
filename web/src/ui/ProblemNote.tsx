import { CircleAlert, KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { SignInLink } from '../account/SignInLink.tsx';
import type { Problem } from '../api/outcome.ts';

interface ProblemNoteProps {
  problem: Problem | undefined;
  heading?: string;
  onRetry?(): void;
}

export function ProblemNote({ problem, heading, onRetry }: ProblemNoteProps): ReactNode {
  if (!problem) return null;
  const { kind, code, message } = problem;
  const lacksKey = code === 'UPSTREAM_NOT_CONFIGURED';
  return (
    <div className="note" role="alert">
      {lacksKey ? <KeyRound /> : <CircleAlert />}
      <p>
        {heading && <strong>{heading}</strong>}
        {message}
      </p>
      {kind === 'signed-out' && <SignInLink className="button small">Sign in</SignInLink>}
      {onRetry && !lacksKey && (kind === 'retry-later' || kind === 'failed') && (
        <button type="button" className="button small" onClick={onRetry}>
          Try again
        </button>
      )}
    </div>
  );
}
