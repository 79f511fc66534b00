import type { ReactNode } from 'react';
import { SWRConfig } from 'swr';
import { Redirect, Route, Switch } from 'wouter';
import { useKey } from './api/key.ts';
import { useQuery } from './api/request.ts';
import { pathOf, ViewerContext } from './api/variant.ts';
import { Frame } from './Frame.tsx';
import { CheckDocument, SessionDocument } from './generated/graphql.ts';
import { Check } from './pages/Check.tsx';
import { Checks } from './pages/Checks.tsx';
import { History } from './pages/History.tsx';
import { Operation, Operations } from './pages/Operations.tsx';
import { Overview, Subgraph } from './pages/Overview.tsx';
import { Safelist } from './pages/Safelist.tsx';
import { Element, Schema } from './pages/Schema.tsx';
import { SignIn } from './pages/SignIn.tsx';
import { Loaded } from './ui/Loaded.tsx';

function VariantPage({ section = '', item }: { section?: string | undefined; item?: string | undefined }): ReactNode {
  if (section === '') return <Overview />;
  if (section === 'subgraphs' && item) return <Subgraph name={item} />;
  if (section === 'schema') return item ? <Element coordinate={item} /> : <Schema />;
  if (section === 'operations') return item ? <Operation id={item} /> : <Operations />;
  if (section === 'checks') return <Checks />;
  if (section === 'history') return <History />;
  return section === 'safelist' ? <Safelist /> : <p>There is no such page.</p>;
}

/** Rover's link names only the check, which says what variant it is of. */
function CheckPage({ id, refs }: { id: string; refs: string[] }): ReactNode {
  const query = useQuery(CheckDocument, { id });
  return (
    <Frame refs={refs} current={query.data?.check?.ref ?? refs[0]}>
      <Loaded query={query} pick={({ check }) => check} missing="There is no such check. It may have expired.">
        {(check) => <Check id={id} check={check} />}
      </Loaded>
    </Frame>
  );
}

function SignedIn(): ReactNode {
  const session = useQuery(SessionDocument, {});
  const refs = session.data?.graphs.flatMap(({ variants }) => variants.map(({ ref }) => ref)) ?? [];
  const home = refs.find((ref) => ref.endsWith('@current')) ?? refs[0];
  return (
    <ViewerContext value={session.data?.viewer}>
      <Switch>
        <Route path="/checks/:id">{({ id }) => <CheckPage key={id} id={id} refs={refs} />}</Route>
        <Route<{ ref: string; section?: string; item?: string }> path="/variants/:ref/:section?/:item?">
          {({ ref, section, item }) => (
            <Frame refs={refs} current={decodeURIComponent(ref)}>
              <VariantPage section={section} item={item} />
            </Frame>
          )}
        </Route>
        <Route>
          <Frame refs={refs}>
            <Loaded query={session} pick={() => home} missing="Nothing is published yet. Run rover subgraph publish.">
              {(ref) => <Redirect replace to={pathOf(ref)} />}
            </Loaded>
          </Frame>
        </Route>
      </Switch>
    </ViewerContext>
  );
}

export function App(): ReactNode {
  const key = useKey();
  // Each key starts with an empty cache.
  return (
    <SWRConfig key={key} value={{ provider: () => new Map() }}>
      {key ? <SignedIn /> : <SignIn />}
    </SWRConfig>
  );
}
