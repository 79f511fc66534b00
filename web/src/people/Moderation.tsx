import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { forget } from '../api/cache.ts';
import { usePageQuery } from '../api/use-page-query.ts';
import {
  type BylineFragment,
  DeletePersonDocument,
  ModerationDocument,
  SetSuspendedDocument,
} from '../generated/graphql.ts';
import { act } from '../ui/act.ts';
import { Loadable } from '../ui/Loadable.tsx';
import { RemoveButton } from '../ui/RemoveButton.tsx';
import { Section } from '../ui/Section.tsx';
import { toastNews } from '../ui/Toast.tsx';

/** For admins. It has a query of its own, as its fields are an error for anyone else. */
export function Moderation({ person }: { person: BylineFragment }): ReactNode {
  const { id: personId, name } = person;
  const { cache } = useApolloClient();
  const query = usePageQuery(ModerationDocument, { id: personId });

  const leave = (): void => {
    navigate('/people', { replace: true });
    forget(cache, person);
    toastNews(`The account of ${name} is deleted.`);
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
                <b>{email ?? name}</b>{' '}
                {isSuspended ? 'is suspended: they can read, but not write.' : 'is in good standing.'}
              </p>
              <div className="cluster">
                <button
                  type="button"
                  className="button"
                  onClick={() => act('That was not saved', SetSuspendedDocument, { personId, suspended: !isSuspended })}
                >
                  {isSuspended ? 'Lift the suspension' : 'Suspend'}
                </button>
                <RemoveButton
                  label="Delete this account"
                  consequence={`Everything that ${name} wrote goes with it, and cannot be brought back.`}
                  mutation={DeletePersonDocument}
                  variables={{ personId }}
                  onRemoved={leave}
                />
              </div>
            </>
          )}
        </Loadable>
      </Section>
    </div>
  );
}
