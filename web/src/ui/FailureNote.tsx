import type { ComponentProps, ReactNode } from 'react';
import { toProblem } from '../api/outcome.ts';
import { type Trouble, useTold } from '../api/troubles.ts';
import { ProblemNote } from './ProblemNote.tsx';

interface FailureNoteProps extends Pick<ComponentProps<typeof ProblemNote>, 'what' | 'heading' | 'isCalm'> {
  query: Trouble & { data?: unknown };
  errors: Trouble['errors'];
}

/** Says in its own place what a query could not load, which spares `PageTrouble` from saying it. */
export function FailureNote({ errors, ...note }: FailureNoteProps): ReactNode {
  // When the whole response is lost, whatever else the query still shows is in doubt too.
  useTold(errors.filter(({ path }) => path || !note.query.data));
  return <ProblemNote problem={errors[0] && toProblem(errors[0])} {...note} />;
}
