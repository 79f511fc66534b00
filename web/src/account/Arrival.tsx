import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Outcome, Problem } from '../api/outcome.ts';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { forgetPage, rememberedPage } from '../viewer/SignInLink.tsx';
import { changeSession } from '../viewer/session.ts';

interface ArrivalProps {
  /** Trades what the address holds for a session. Undefined if it holds too little. */
  trade: (() => Promise<Outcome<string>>) | undefined;
  /** Shown if that is missing or refused. */
  children: ReactNode;
}

/** The last step of signing in, which leads back to the page where it began. */
export function Arrival({ trade, children }: ArrivalProps): ReactNode {
  const [problem, setProblem] = useState<Problem>();
  const hasStarted = useRef(false);

  const signIn = async (): Promise<void> => {
    setProblem(undefined);
    const outcome = await trade?.();
    if (!outcome || !('value' in outcome)) return setProblem(outcome);
    changeSession(true, rememberedPage());
    forgetPage();
  };
  // The trade works once, and React may run an effect twice.
  const start = useEffectEvent(() => {
    if (!hasStarted.current) signIn();
    hasStarted.current = true;
  });
  useEffect(() => start(), []);

  if (!trade || problem?.kind === 'signed-out') return <div className="narrow">{children}</div>;
  return (
    <div className="narrow">
      <h1>{problem ? 'Could not sign you in' : 'Signing you in…'}</h1>
      <ProblemNote problem={problem} onRetry={signIn} />
    </div>
  );
}
