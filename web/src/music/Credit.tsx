import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { usePageQuery } from '../api/use-page-query.ts';
import { ArtistNameDocument } from '../generated/graphql.ts';
import { creditParts, mayBeJoint } from './credit-parts.ts';
import { searchPath } from './paths.ts';

/** The store names one artist of a joint credit. Their name may cost a call to iTunes, so only such a credit asks for it. */
function JointCredit({ credit, id }: { credit: string; id: string }): ReactNode {
  const name = usePageQuery(ArtistNameDocument, { id }).data?.artist?.name;
  if (!name) return credit;
  return creditParts(credit, name).map(({ text, role }) =>
    role ? (
      <Link key={text} href={role === 'artist' ? `/artists/${id}` : searchPath(text)}>
        {text}
      </Link>
    ) : (
      text
    ),
  );
}

export function Credit({ credit, artist }: { credit: string; artist: { id: string } | null }): ReactNode {
  if (!artist) return credit;
  return mayBeJoint(credit) ? (
    <JointCredit credit={credit} id={artist.id} />
  ) : (
    <Link href={`/artists/${artist.id}`}>{credit}</Link>
  );
}
