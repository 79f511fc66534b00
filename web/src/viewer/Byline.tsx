import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { BylineFragment } from '../generated/graphql.ts';

export function Byline({ person, className }: { person: BylineFragment | null; className?: string }): ReactNode {
  if (!person) return <span className={className}>Someone</span>;
  return (
    <Link className={className} href={`/people/${person.id}`}>
      <bdi>{person.name}</bdi>
      {person.isArtist && (
        <>
          {' '}
          <span className="badge warning">Artist</span>
        </>
      )}
    </Link>
  );
}
