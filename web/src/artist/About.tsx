import { Globe } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { classifyResponse } from '../api/outcome.ts';
import type { QueryState } from '../api/use-page-query.ts';
import type { BiographyFragment, PictureFragment } from '../generated/graphql.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { Section } from '../ui/Section.tsx';
import { WarningNote } from '../ui/WarningNote.tsx';

/** A longer biography starts folded. */
const SHORT_TEXT_LENGTH = 480;

/** The picture's licence requires this beside it. */
export function PictureCredit({ picture }: { picture: PictureFragment }): ReactNode {
  const { author, license, licenseUrl, pageUrl } = picture;
  return (
    <p className="hero-credit">
      Photo: <ExternalLink href={pageUrl}>{author ?? 'Wikimedia Commons'}</ExternalLink>
      {license && ', '}
      {license && <ExternalLink href={licenseUrl ?? ''}>{license}</ExternalLink>}
    </p>
  );
}

function Biography({ biography: { text, url, license } }: { biography: BiographyFragment }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const isLong = text.length > SHORT_TEXT_LENGTH;
  return (
    <>
      <p className={isLong && !isOpen ? 'biography folded' : 'biography'}>{text}</p>
      {isLong && (
        <button type="button" className="button small" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? 'Read less' : 'Read more'}
        </button>
      )}
      <p className="credit">
        From <ExternalLink href={url}>Wikipedia</ExternalLink>, under {license}.
      </p>
    </>
  );
}

interface AboutProps {
  query: QueryState;
  biography: BiographyFragment | null | undefined;
  website: string | null | undefined;
}

/** Many artists have no profile, and then there is no section. */
export function About({ query, biography, website }: AboutProps): ReactNode {
  const outcome = classifyResponse(biography, query.errors, ['artist', 'biography']);
  const problem = 'value' in outcome || outcome.kind === 'not-found' ? undefined : outcome;
  if (!biography && !website && !problem) return null;
  return (
    <div className="about">
      <Section title="About">
        <WarningNote query={query} topic="profile" />
        {biography && <Biography biography={biography} />}
        <ProblemNote heading="Still waiting for Wikipedia" problem={problem} query={query} isCalm />
        {website && (
          <ExternalLink className="button small" href={website}>
            <Globe />
            Official website
          </ExternalLink>
        )}
      </Section>
    </div>
  );
}
