import { CircleAlert, Hourglass, Info } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Problem } from '../api/outcome.ts';
import type { Trouble } from '../api/troubles.ts';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { Countdown } from './Countdown.tsx';
import { wordsFor } from './wording.ts';

interface ProblemNoteProps {
  problem: Problem | undefined;
  heading?: string | undefined;
  /** What a query could not load, which gives the heading. */
  what?: string;
  /** The query that failed, which retries by itself. */
  query?: Trouble;
  onRetry?(): void;
  /** For something that the page is whole without. */
  isCalm?: boolean;
}

/** Fans can do nothing about a missing key, so only admins are told which setting it is. */
function NotConfiguredNote({ what, message }: { what: string; message: string }): ReactNode {
  const { isAdmin } = useViewer();
  return (
    <div className="note calm" role="status">
      <Info />
      <p>
        This site is not set up to show {what} at the moment. {isAdmin && `For admins: ${message}`}
      </p>
    </div>
  );
}

export function ProblemNote(props: ProblemNoteProps): ReactNode {
  const { problem, what, heading = what && `Could not load ${what}`, query, onRetry = query?.refetch, isCalm } = props;
  const allowedAt = useMemo(
    () => problem?.retryAfterSeconds && Date.now() + problem.retryAfterSeconds * 1000,
    [problem],
  );
  if (!problem) return null;
  const { kind, code, retryAfterSeconds } = problem;
  if (what && code === 'UPSTREAM_NOT_CONFIGURED') return <NotConfiguredNote what={what} message={problem.message} />;

  let wait: ReactNode;
  if (query?.isLoading) wait = 'Trying again…';
  else if (query?.retryAt) {
    wait = <Countdown until={query.retryAt} label="Trying again in" done="Trying again…" />;
  } else if (!query && allowedAt) {
    wait = <Countdown until={allowedAt} label="You can try again in" done="You can try again now." />;
  }
  return (
    <div className={isCalm ? 'note calm' : 'note'} role={isCalm ? 'status' : 'alert'}>
      {retryAfterSeconds ? <Hourglass /> : <CircleAlert />}
      <p>
        {heading && <strong>{heading}</strong>}
        {wordsFor(problem)} {wait}
      </p>
      {kind === 'signed-out' && <SignInLink className="button small">Sign in</SignInLink>}
      {onRetry && !(query && retryAfterSeconds) && (kind === 'retry-later' || kind === 'failed') && (
        <button type="button" className="button small" onClick={() => onRetry()}>
          Try again
        </button>
      )}
    </div>
  );
}
