import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { Link, useSearchParams } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { usePageQuery } from '../api/use-page-query.ts';
import { focusLandmark } from '../browser/keep-focus.ts';
import { TownsDocument, type TownsQuery } from '../generated/graphql.ts';
import { formatDay, joinFacts } from '../ui/format.ts';
import { Loadable } from '../ui/Loadable.tsx';
import { Page } from '../ui/Page.tsx';
import { ConcertSearchForm } from './ConcertSearchForm.tsx';
import { type ConcertSearch, concertsPath, placeParameters, readSearch } from './concert-search.ts';
import { today } from './days.ts';
import { NearbyConcerts } from './NearbyConcerts.tsx';
import { describePoint, isLocated, ownPlace } from './own-place.ts';

type Town = NonNullable<TownsQuery['towns']>[number];

const fullName = ({ name, region, country }: Town): string =>
  joinFacts([name, region !== name && region, country], ', ');

/** Remembers a place that the reader picked. A change of days to someone else's link is no such pick. */
function choose(next: ConcertSearch, shown: ConcertSearch): void {
  const isOtherPlace = next.town !== shown.town || next.point !== shown.point;
  const isOwn = ownPlace.get() === placeParameters(shown).toString();
  if (isOtherPlace || isOwn) ownPlace.set(next);
}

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
                const there = { ...search, town: fullName(other), point: other };
                const href = concertsPath(there);
                return (
                  <Link key={href} className="button small quiet" href={href} onClick={() => choose(there, search)}>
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
  if (point)
    return (
      <NearbyConcerts search={search} point={point} place={town || (isLocated(point) ? 'you' : describePoint(point))} />
    );
  if (town) return <NearTown search={search} />;
  return <p className="empty">Type a town, or use your location. It is rounded to about 11 km before it is sent.</p>;
}

export function ConcertsPage(): ReactNode {
  const given = useSearchParams()[0].toString();
  // The bare address opens on the place that was chosen last, and then names it, so that it can be shared.
  const address = given || (ownPlace.get() ?? '');
  useEffect(() => void (address !== given && navigate(`/concerts?${address}`, { replace: true })), [address, given]);
  const search = useMemo(() => readSearch(new URLSearchParams(address), today()), [address]);

  // On a phone the form would push the results off the screen, so there it folds into one button.
  const [isEditing, setEditing] = useState(false);
  const isFolded = Boolean(search.town || search.point) && !isEditing;
  const results = useRef<HTMLDivElement>(null);
  const show = (next: ConcertSearch): void => {
    choose(next, search);
    navigate(concertsPath(next));
    setEditing(false);
    focusLandmark(results.current);
  };
  const days = [search.from, search.to].map((day) => formatDay(day, { day: 'numeric', month: 'short' }));
  return (
    <Page title="Concerts">
      <div className={isFolded ? 'concerts-head folded' : 'concerts-head'}>
        <div className="page-head">
          <h1>Concerts</h1>
          <p className="lead">Who is playing near you, and whether to bring a coat.</p>
        </div>
        <button
          type="button"
          className="button unfold"
          aria-expanded={!isFolded}
          onClick={() => setEditing(!isEditing)}
        >
          Change: {joinFacts([search.town, [...new Set(days)].join(' to ')])}
        </button>
        <ConcertSearchForm search={search} onSearch={show} />
      </div>
      <div className="page" ref={results}>
        <Results key={concertsPath(search)} search={search} />
      </div>
    </Page>
  );
}
