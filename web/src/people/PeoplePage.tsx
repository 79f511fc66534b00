import type { ReactNode } from 'react';
import { usePageQuery } from '../api/use-page-query.ts';
import { PeoplePageDocument } from '../generated/graphql.ts';
import { Artwork } from '../ui/Artwork.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowMore } from '../ui/ShowMore.tsx';
import { useLimit } from '../ui/use-limit.ts';
import { Byline } from '../viewer/Byline.tsx';

export function PeoplePage(): ReactNode {
  const limit = useLimit('people', 50);
  const query = usePageQuery(PeoplePageDocument, { people: limit.toFetch });
  return (
    <Page title="People" operation={query.operation}>
      <div className="page-head">
        <h1>People</h1>
        <p className="lead">For admins. Open a person, here or from anything they wrote, to suspend or delete them.</p>
      </div>
      <Section title="Newest accounts">
        <Loadable
          what="people"
          query={query}
          value={query.data?.users}
          field={['users']}
          empty="Nobody has an account."
        >
          {(people) => (
            <>
              <ul className="rows">
                {people.slice(0, limit.shown).map((person) => (
                  <li key={person.id} className="row">
                    <Artwork src={person.avatarURL} name={person.name} isRound />
                    <div className="row-text">
                      <Byline person={person} className="title" />
                      <span className="muted">{person.email}</span>
                    </div>
                    {person.__typename === 'Admin' && <span className="badge">Admin</span>}
                    {person.isSuspended && <span className="badge warning">Suspended</span>}
                  </li>
                ))}
              </ul>
              <ShowMore limit={limit} count={people.length} />
            </>
          )}
        </Loadable>
      </Section>
    </Page>
  );
}
