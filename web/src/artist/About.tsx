import { useReactiveVar } from '@apollo/client/react';
import { Globe } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { locale } from '../api/locale.ts';
import type { PageQuery } from '../api/use-page-query.ts';
import type { BiographyFragment, PictureFragment } from '../generated/graphql.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { FailureNote } from '../ui/FailureNote.tsx';
import { languageName } from '../ui/format.ts';
import { Section } from '../ui/Section.tsx';
import { WarningNote } from '../ui/WarningNote.tsx';

/** A longer biography starts folded. */
const SHORT_TEXT_LENGTH = 480;
const PROFILE_FIELDS: unknown[] = ['biography', 'picture', 'website'];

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

function Biography({ biography: { text, language, url, license } }: { biography: BiographyFragment }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const wanted = useReactiveVar(locale).language;
  const isStandIn = wanted.split('-')[0] !== language.split('-')[0];
  const isLong = text.length > SHORT_TEXT_LENGTH;
  return (
    <>
      <p className={isLong && !isOpen ? 'biography folded' : 'biography'} lang={language} dir="auto">
        {text}
      </p>
      {isLong && (
        <button type="button" className="button small" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? 'Read less' : 'Read more'}
        </button>
      )}
      <p className="credit">
        From <ExternalLink href={url}>Wikipedia</ExternalLink> in {languageName(language)}, under {license}.
        {isStandIn && ` It has no article in ${languageName(wanted)}.`}
      </p>
    </>
  );
}

interface AboutProps {
  query: PageQuery;
  biography: BiographyFragment | null | undefined;
  website: string | null | undefined;
}

/** Many artists have no profile, and then there is no section. */
export function About({ query, biography, website }: AboutProps): ReactNode {
  const errors = query.errors.filter(({ path }) => PROFILE_FIELDS.includes(path?.[1]));
  if (!biography && !website && errors.length === 0) return null;
  return (
    <div className="about">
      <Section title="About">
        <WarningNote query={query} topic="profile" />
        {biography && <Biography biography={biography} />}
        <FailureNote heading="Still waiting for Wikipedia" errors={errors} query={query} isCalm />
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
