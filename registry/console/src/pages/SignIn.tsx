import type { ReactNode, SubmitEvent } from 'react';
import { storeKey } from '../api/key.ts';
import { request, useAction } from '../api/request.ts';
import { SessionDocument } from '../generated/graphql.ts';
import { Failure } from '../ui/Loaded.tsx';

export function SignIn(): ReactNode {
  const { run, isBusy, error } = useAction();
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const key = String(form.get('key')).trim();
    void run(async () => {
      await request(SessionDocument, {}, key);
      storeKey(key, form.has('remember'));
    });
  }
  return (
    <main className="narrow">
      <h1>Backline registry</h1>
      <form onSubmit={submit} className="stack">
        <label>
          Key
          <input name="key" type="password" autoComplete="current-password" required />
        </label>
        <label className="inline">
          <input name="remember" type="checkbox" /> Remember it in this browser
        </label>
        <Failure error={error} />
        <button type="submit" className="primary" disabled={isBusy}>
          Sign in
        </button>
      </form>
      <p className="muted">
        Use the key that your team gives to Rover. An admin can make one with <code>backline keys create</code>.
      </p>
    </main>
  );
}
