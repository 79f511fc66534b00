import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { forget } from '../api/cache.ts';
import { useAction } from '../api/use-action.ts';
import { usePageQuery } from '../api/use-page-query.ts';
import {
  type BylineFragment,
  DeletePersonDocument,
  ModerationDocument,
  SetSuspendedDocument,
} from '../generated/graphql.ts';
import { ConfirmButton } from '../ui/ConfirmButton.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { Section } from '../ui/Section.tsx';
import { toastSuccess } from '../ui/Toast.tsx';

/** For admins. It has a query of its own, as its fields are an error for anyone else. */
export function Moderation({ person }: { person: BylineFragment }): ReactNode {
  const { id: personId, name } = person;
  const { cache } = useApolloClient();
  const query = usePageQuery(ModerationDocument, { id: personId });
  const setSuspended = useAction(SetSuspendedDocument);
  const deletePerson = useAction(DeletePersonDocument);

  const remove = async (): Promise<void> => {
    if (!(await deletePerson.run({ personId }))) return;
    navigate('/people', { replace: true });
    forget(cache, person);
    toastSuccess(`The account of ${name} is deleted.`);
  };
  return (
    <div className="panel">
      <Section title="Moderation">
        <Loadable
          what="this account"
          query={query}
          value={query.data?.person}
          field={['person']}
          shape="line"
          empty={null}
        >
          {({ email, isSuspended }) => (
            <>
              <p role="status">
                <b>{email}</b> {isSuspended ? 'is suspended: they can read, but not write.' : 'is in good standing.'}
              </p>
              <div className="cluster">
                <button
                  type="button"
                  className="button"
                  onClick={() => setSuspended.run({ personId, suspended: !isSuspended })}
                >
                  {isSuspended ? 'Lift the suspension' : 'Suspend'}
                </button>
                <ConfirmButton
                  label="Delete this account"
                  question={`Delete the account of ${name}?`}
                  consequence="Everything that they wrote goes with it, and cannot be brought back."
                  onConfirm={remove}
                />
              </div>
            </>
          )}
        </Loadable>
        <ProblemNote problem={setSuspended.problem ?? deletePerson.problem} />
      </Section>
    </div>
  );
}
