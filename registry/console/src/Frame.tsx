import { type ReactNode, use } from 'react';
import { Link, useLocation } from 'wouter';
import { storeKey } from './api/key.ts';
import { pathOf, RefContext, ViewerContext } from './api/variant.ts';

const SECTIONS = ['Schema', 'Operations', 'Checks', 'History', 'Safelist'];

interface FrameProps {
  refs: readonly string[];
  /** The variant on show. */
  current?: string | undefined;
  children: ReactNode;
}

export function Frame({ refs, current, children }: FrameProps): ReactNode {
  const viewer = use(ViewerContext);
  const [location, navigate] = useLocation();
  const section = location.startsWith('/checks/') ? 'checks' : (location.split('/')[3] ?? '');
  const link = (ref: string, name: string, ...segments: string[]): ReactNode => (
    <Link key={name} href={pathOf(ref, ...segments)} aria-current={section === segments.join() ? 'page' : undefined}>
      {name}
    </Link>
  );
  return (
    <RefContext value={current ?? ''}>
      <header>
        <strong>Backline registry</strong>
        {current && (
          <>
            <select aria-label="Variant" value={current} onChange={({ target }) => navigate(pathOf(target.value))}>
              {[...new Set([...refs, current])].map((ref) => (
                <option key={ref}>{ref}</option>
              ))}
            </select>
            <nav>
              {link(current, 'Overview')}
              {SECTIONS.map((name) => link(current, name, name.toLowerCase()))}
            </nav>
          </>
        )}
        <span className="viewer muted">{viewer && `${viewer.name} (${viewer.role.toLowerCase()})`}</span>
        <button type="button" onClick={() => storeKey(null)}>
          Sign out
        </button>
      </header>
      <main key={location}>{children}</main>
    </RefContext>
  );
}
