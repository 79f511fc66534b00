import { type ReactNode, useEffect, useMemo } from 'react';
import { Link, useSearchParams } from 'wouter';
import { usePageQuery } from '../api/use-page-query.ts';
import { stored } from '../browser/stored.ts';
import { TownsDocument, type TownsQuery } from '../generated/graphql.ts';
import { joinFacts } from '../ui/format.ts';
import { Loadable } from '../ui/Loadable.tsx';
import { Page } from '../ui/Page.tsx';
import { ConcertSearchForm } from './ConcertSearchForm.tsx';
import { type ConcertSearch, concertsPath, placeParameters, readSearch } from './concert-search.ts';
import { today } from './days.ts';
import { NearbyConcerts } from './NearbyConcerts.tsx';

type Town = NonNullable<TownsQuery['towns']>[number];

const fullName = ({ name, region, country }: Town): string =>
  joinFacts([name, region !== name && region, country], ', ');

/** Takes the likeliest town of that name, and offers the others. */
function NearTown({ search }: { search: ConcertSearch }): ReactNode {
  const query = usePageQuery(TownsDocument, { name: search.town });
  const empty = `No town called “${search.town}” was found. Check the spelling, or leave out the region.`;
  return (
    <Loadable what="that town" query={query} value={query.data?.towns} field={['towns']} empty={empty}>
      {([town, ...others]) => (
        <>
          {others.length > 0 && (
            <nav className="cluster" aria-label="Other towns">
              <span className="muted">Did you mean</span>
              {others.map((other) => {
                const href = concertsPath({ ...search, town: fullName(other), point: other });
                return (
                  <Link key={href} className="button small quiet" href={href}>
                    {fullName(other)}
                  </Link>
                );
              })}
            </nav>
          )}
          {town && <NearbyConcerts search={search} point={town} place={fullName(town)} />}
        </>
      )}
    </Loadable>
  );
}

function Results({ search }: { search: ConcertSearch }): ReactNode {
  const { town, point } = search;
  if (point) return <NearbyConcerts search={search} point={point} place={town || 'you'} />;
  if (town) return <NearTown search={search} />;
  return <p className="empty">Type a town, or use your location. It is rounded to about 11 km before it is sent.</p>;
}

export function ConcertsPage(): ReactNode {
  const address = useSearchParams()[0].toString();
  // The bare address opens on the place that was chosen last.
  const search = useMemo(
    () => readSearch(new URLSearchParams(address || (stored.get('near') ?? '')), today()),
    [address],
  );
  useEffect(() => stored.set('near', placeParameters(search).toString()), [search]);
  return (
    <Page title="Concerts">
      <div className="page-head">
        <h1>Concerts</h1>
        <p className="lead">Who is playing near you, and whether to bring a coat.</p>
      </div>
      <ConcertSearchForm search={search} />
      <Results key={concertsPath(search)} search={search} />
    </Page>
  );
}
