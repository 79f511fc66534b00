import type { ReactNode, SubmitEvent } from 'react';
import { request, useAction } from '../api/request.ts';
import { ApproveDocument, type CheckQuery } from '../generated/graphql.ts';
import { Code, Diff } from '../ui/Code.tsx';
import { Badge, Byline, Grade, plural } from '../ui/format.tsx';
import { Failure } from '../ui/Loaded.tsx';
import { Users } from '../ui/Users.tsx';

type Found = NonNullable<CheckQuery['check']>;

function Problem({ problem, steps }: { problem: Found['problems'][number]; steps: Found['steps'] }): ReactNode {
  const lines = problem.places.map(({ subgraph, file, line }) => {
    const text = line && steps.find((step) => step.subgraph === subgraph)?.sdl?.split('\n')[line - 1];
    return `${subgraph ?? file}${line ? `:${line}` : ''}  ${text || ''}`;
  });
  return (
    <li className="card">
      <p className="prose">
        <Badge tone="bad">{problem.code}</Badge> {problem.message}
      </p>
      {lines.length > 0 && <Code>{lines.join('\n')}</Code>}
    </li>
  );
}

function Change({ change, approvals }: { change: Found['changes'][number]; approvals: Found['approvals'] }): ReactNode {
  const { id, grade, message, needsApproval, isUnused, remark, approval, usage } = change;
  const approver = approvals.find((each) => each.change === id)?.author;
  const isUsed = usage !== null && usage.clients.length + usage.safelistedCount > 0;
  return (
    <li className="card">
      <p>
        <Grade grade={grade} /> {message.replace(/\.?$/, '.')}{' '}
        {needsApproval && <strong className="bad">This fails the check.</strong>}
        {isUnused && <span className="muted">Nothing uses it, so it passes.</span>}
      </p>
      {remark && <p className="muted">{remark}</p>}
      {approval && (
        <p>
          Approved{approver && ` by ${approver}`}: {approval}
        </p>
      )}
      {isUsed && <Users of={id} usage={usage} />}
    </li>
  );
}

function Approval({ id }: { id: string }): ReactNode {
  const { run, isBusy, error } = useAction();
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const reason = String(new FormData(event.currentTarget).get('reason'));
    void run(() => request(ApproveDocument, { id, reason }));
  }
  return (
    <form onSubmit={submit} className="card stack">
      <p>An approval lets these changes be published once, within 7 days. It publishes nothing by itself.</p>
      <label>
        Reason
        <input name="reason" required />
      </label>
      <Failure error={error} />
      <button type="submit" className="primary" disabled={isBusy}>
        Approve
      </button>
    </form>
  );
}

export function Check({ id, check }: { id: string; check: Found }): ReactNode {
  const { passed, steps, problems, changes, notes, approvals, mayApprove } = check;
  return (
    <>
      <h1>
        The check of {steps.map(({ subgraph }) => subgraph).join(', ')} {passed ? 'passed' : 'failed'}
      </h1>
      <Byline {...check} />
      <p>It was weighed against {plural(check.operationCount, 'operation')}.</p>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {problems.length > 0 && <h2>To be fixed</h2>}
      <ul>
        {[...problems.entries()].map(([number, problem]) => (
          <Problem key={number} problem={problem} steps={steps} />
        ))}
      </ul>
      {changes.length > 0 && <h2>What clients would see</h2>}
      <ul>
        {changes.map((change) => (
          <Change key={change.id} change={change} approvals={approvals} />
        ))}
      </ul>
      {mayApprove && <Approval id={id} />}
      {!mayApprove && !passed && problems.length === 0 && (
        <p>Wait until those clients have moved on, or send this page to an admin, who can approve it.</p>
      )}
      {steps.map(({ subgraph, diff }) => (
        <section key={subgraph}>
          <h2>The schema of {subgraph}</h2>
          <Diff text={diff} />
        </section>
      ))}
    </>
  );
}
