import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { sourceOf, type Topic } from '../api/sources.ts';
import type { QueryState } from '../api/use-page-query.ts';
import { Countdown } from './Countdown.tsx';

export function sourcesWarnedOf({ warnings }: QueryState, topic: Topic): string[] {
  const sources = warnings.map(sourceOf).filter((source) => source.topic === topic);
  return [...new Set(sources.map(({ label }) => label))];
}

/** Says, without alarm, that what is shown came from a fallback. */
export function WarningNote({ query, topic }: { query: QueryState; topic: Topic }): ReactNode {
  const sources = sourcesWarnedOf(query, topic);
  if (sources.length === 0) return null;
  return (
    <div className="note calm" role="status">
      <Info />
      <p>
        We are waiting to hear from {sources.join(' and ')}, so this may be incomplete or out of date.{' '}
        {query.retryAt && <Countdown until={query.retryAt} label="Checking again in" done="Checking…" />}
      </p>
      <button type="button" className="button small" aria-disabled={query.isLoading} onClick={() => query.refetch()}>
        Refresh
      </button>
    </div>
  );
}
