import { ChevronDown } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { concerns } from '../api/outcome.ts';
import type { Feed } from '../api/use-feed.ts';
import { focusNextAdded } from '../browser/keep-focus.ts';
import { FailureNote } from './FailureNote.tsx';
import { usePlace } from './Loadable.tsx';
import type { Limit } from './use-limit.ts';
import { WaitingNote, warningsAbout } from './WarningNote.tsx';

/** Stands straight after the list that it lengthens. */
function ShowMoreButton({ isBusy = false, onPress }: { isBusy?: boolean; onPress(): void }): ReactNode {
  const press = ({ currentTarget }: MouseEvent<HTMLElement>): void => {
    if (isBusy) return;
    if (currentTarget.previousElementSibling) focusNextAdded(currentTarget.previousElementSibling);
    onPress();
  };
  return (
    <button type="button" className="button show-more" aria-disabled={isBusy} onClick={press}>
      Show more
      <ChevronDown />
    </button>
  );
}

/** For a list with a `limit`, of which `count` items have been fetched. It ends only where the list is known to. */
export function ShowMore({ limit, count }: { limit: Limit; count: number }): ReactNode {
  const { query, field, topic } = usePlace();
  if (count > limit.shown) return <ShowMoreButton onPress={limit.grow} />;
  if (count >= limit.most) return <p className="muted show-more">Only the first {limit.most} are listed.</p>;
  if (!limit.hasGrown) return null;

  const errors = query.errors.filter((error) => (error.path?.length ?? 0) <= field.length && concerns(error, field));
  if (errors.length > 0) return <FailureNote heading="Could not load more" query={query} errors={errors} />;
  const warnings = warningsAbout(query, topic);
  if (warnings.length > 0) return <WaitingNote query={query} warnings={warnings} />;
  return query.isLoading && <ShowMoreButton isBusy onPress={limit.grow} />;
}

export function ShowNextPage({ feed: { hasMore, nextPage, showMore } }: { feed: Feed<unknown> }): ReactNode {
  return (
    <>
      {hasMore && <ShowMoreButton isBusy={nextPage.isLoading} onPress={showMore} />}
      <FailureNote heading="Could not load more" query={nextPage} errors={nextPage.errors} />
    </>
  );
}
