import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { sourceOf, type Topic } from '../api/sources.ts';
import { type Trouble, useTold } from '../api/troubles.ts';
import { Countdown } from './Countdown.tsx';

export function warningsAbout({ warnings }: Trouble, topic: Topic | undefined): Trouble['warnings'] {
  return warnings.filter((warning) => sourceOf(warning).topic === topic);
}

/** Says, without alarm, that what is shown came from a fallback. */
export function WaitingNote({ query, warnings }: { query: Trouble; warnings: Trouble['warnings'] }): ReactNode {
  const sources = new Set(warnings.map((warning) => sourceOf(warning).label));
  if (sources.size === 0) return null;
  return (
    <div className="note calm" role="status">
      <Info />
      <p>
        We are waiting to hear from {[...sources].join(' and ')}, so this may be incomplete or out of date.{' '}
        {query.retryAt && <Countdown until={query.retryAt} label="Checking again in" done="Checking…" />}
      </p>
      <button type="button" className="button small" aria-disabled={query.isLoading} onClick={() => query.refetch()}>
        Refresh
      </button>
    </div>
  );
}

/** The same, beside the part of the page that it is about. */
export function WarningNote({ query, topic }: { query: Trouble; topic: Topic | undefined }): ReactNode {
  const warnings = warningsAbout(query, topic);
  useTold(warnings);
  return <WaitingNote query={query} warnings={warnings} />;
}
