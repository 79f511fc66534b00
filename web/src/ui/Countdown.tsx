import { type ReactNode, useEffect, useState } from 'react';
import { formatWait } from './format.ts';

interface CountdownProps {
  until: number;
  /** Stands before the time that is left. */
  label: string;
  /** Takes the place of both at the end. */
  done: string;
}

export function Countdown({ until, label, done }: CountdownProps): ReactNode {
  const [, tick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => tick((count) => count + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.ceil((until - Date.now()) / 1000);
  // A timer is not read aloud at each change, even inside an alert.
  return (
    <span className="countdown" role="timer" aria-live="off">
      {seconds > 0 ? `${label} ${formatWait(seconds)}.` : done}
    </span>
  );
}
