import { type ReactNode, useEffect, useState } from 'react';

interface WhenSeenProps {
  /** While the page above is still loading, everything is in view. */
  isWaiting: boolean;
  children: ReactNode;
}

/** Mounts its children, and so sends their queries, only once the reader has scrolled to them. */
export function WhenSeen({ isWaiting, children }: WhenSeenProps): ReactNode {
  const [placeholder, setPlaceholder] = useState<HTMLElement | null>(null);
  const [isSeen, setSeen] = useState(false);
  useEffect(() => {
    if (!placeholder || isWaiting) return;
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setSeen(true),
    );
    observer.observe(placeholder);
    return () => observer.disconnect();
  }, [placeholder, isWaiting]);
  return isSeen ? children : <div ref={setPlaceholder} className="unseen" />;
}
