import { type ComponentType, type LazyExoticComponent, lazy, type ReactNode, useEffect } from 'react';
import { toProblem, UNREACHABLE } from '../api/outcome.ts';
import { ProblemNote } from '../ui/ProblemNote.tsx';

const CHECK_EVERY_MS = 3_000;

/** A browser never asks twice for a module that failed, and a new release may have renamed it. Only a reload mends both. */
function NotLoaded(): ReactNode {
  useEffect(() => {
    const check = (): Promise<unknown> =>
      fetch('/', { method: 'HEAD' }).then(
        ({ ok }) => ok && location.reload(),
        () => {},
      );
    const timer = setInterval(() => document.hidden || check(), CHECK_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    <div className="page">
      <h1 className="page-head modest">Not available just now</h1>
      <ProblemNote what="this page" problem={toProblem(UNREACHABLE)} />
    </div>
  );
}

/** A page whose script is fetched when it is first opened. */
export function lazyPage<Props>(load: () => Promise<ComponentType<Props>>): LazyExoticComponent<ComponentType<Props>> {
  return lazy(async () => ({ default: await load().catch(() => NotLoaded) }));
}
