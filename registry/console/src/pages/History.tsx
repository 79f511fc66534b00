import { type ReactNode, use, useState } from 'react';
import { Link } from 'wouter';
import { request, useAction, useQuery } from '../api/request.ts';
import { useVariant, ViewerContext } from '../api/variant.ts';
import { type Action, HistoryDocument, RollBackDocument } from '../generated/graphql.ts';
import { Diff } from '../ui/Code.tsx';
import { PAGE_SIZE, Pages, useFilter } from '../ui/filters.tsx';
import { Byline, Grade, plural } from '../ui/format.tsx';
import { Failure, Loaded } from '../ui/Loaded.tsx';

const DEEDS: Record<Action, string> = {
  PUBLISH: 'Published',
  ROLLBACK: 'Rolled back',
  REMOVE: 'Removed',
  IMPORT: 'Imported',
};
const MOST_CHANGES = 5;

function RollBack({ id, name, isFirst }: { id: string; name: string; isFirst: boolean }): ReactNode {
  const { ref } = useVariant();
  const viewer = use(ViewerContext);
  const { run, isBusy, error } = useAction();
  const [failedCheck, setFailedCheck] = useState<string>();
  const isAdmin = viewer?.role === 'ADMIN';
  if (!isAdmin && !viewer?.subgraphs.includes(name)) return null;

  function rollBack(force: boolean): void {
    const outcome = isFirst ? `take ${name} out of ${ref}` : `put the earlier schema of ${name} on ${ref}`;
    if (!confirm(`This will ${outcome}${force ? ', and break the clients that the check names' : ''}. Go on?`)) return;
    void run(async () => {
      const { publish } = await request(RollBackDocument, { ref, subgraph: name, ifLive: id, force });
      setFailedCheck(publish.result === 'REFUSED' ? publish.check.id : undefined);
    });
  }
  return (
    <>
      <Failure error={error} />
      {failedCheck && (
        <p role="alert" className="failure">
          Nothing was changed, as the rollback <Link href={`/checks/${failedCheck}`}>failed its check</Link>.
        </p>
      )}
      <button type="button" disabled={isBusy} onClick={() => rollBack(isAdmin && failedCheck !== undefined)}>
        Roll back {name}
        {isAdmin && failedCheck && ' anyway'}
      </button>
    </>
  );
}

export function History(): ReactNode {
  const [[subgraph], [after]] = [useFilter('subgraph'), useFilter('after')];
  const page = { subgraph: subgraph || null, first: PAGE_SIZE, after: after || null };
  const query = useQuery(HistoryDocument, { ...useVariant().where, ...page });
  return (
    <Loaded query={query} pick={({ graph }) => graph?.variant?.publications}>
      {(publications) => (
        <>
          <h1>History{subgraph && ` of ${subgraph}`}</h1>
          <ul>
            {publications.map(({ id, action, versions, check, ...byline }) => (
              <li key={id} className="card">
                <h2>
                  {DEEDS[action]} {versions.map(({ name }) => name).join(', ')}
                </h2>
                <Byline {...byline} />
                {check.changes.slice(0, MOST_CHANGES).map((change) => (
                  <p key={change.id}>
                    <Grade grade={change.grade} /> {change.message}
                  </p>
                ))}
                <p>
                  <Link href={`/checks/${check.id}`}>Its check, with {plural(check.changes.length, 'change')}</Link>
                </p>
                {versions.map(({ id, name, diff, isLive, earlier }) => (
                  <div key={id}>
                    <details>
                      <summary>What changed in {name}</summary>
                      <Diff text={diff} />
                    </details>
                    {isLive && earlier.length > 0 && <RollBack id={id} name={name} isFirst={earlier[0] === null} />}
                  </div>
                ))}
              </li>
            ))}
          </ul>
          <Pages rows={publications} />
        </>
      )}
    </Loaded>
  );
}
