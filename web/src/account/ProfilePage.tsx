import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { usePageQuery } from '../api/use-page-query.ts';
import { ProfilePageDocument } from '../generated/graphql.ts';
import { Hero } from '../ui/Hero.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { WhenSeen } from '../ui/WhenSeen.tsx';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { AccountSettings } from './AccountSettings.tsx';
import { OwnComments, OwnTags } from './Contributions.tsx';
import { FollowedArtists, LikedSongs } from './Library.tsx';

export function ProfilePage(): ReactNode {
  const query = usePageQuery(ProfilePageDocument, {});
  const signedOut = (
    <div className="narrow">
      <h1>You are signed out</h1>
      <SignInLink className="button primary">Sign in</SignInLink>
    </div>
  );
  return (
    <Page title="Your profile" operation={query.operation}>
      <Loadable
        what="your profile"
        query={query}
        value={query.data?.me}
        field={['me']}
        hasSections
        shape="hero"
        empty={signedOut}
      >
        {(me) => (
          <>
            <Hero kind="Your profile" name={me.name} artwork={me.avatarURL} facts={me.email} isRound>
              <Link className="button" href={`/people/${me.id}`}>
                Your public page
              </Link>
              {me.__typename === 'Admin' && (
                <Link className="button" href="/people">
                  Manage people
                </Link>
              )}
            </Hero>
            <div className="columns with-sidebar">
              <div className="stack">
                <FollowedArtists query={query} />
                <LikedSongs query={query} />
                <Section title="Your comments">
                  <WhenSeen isWaiting={query.isLoading}>
                    <OwnComments />
                  </WhenSeen>
                </Section>
                <Section title="Your tags">
                  <WhenSeen isWaiting={query.isLoading}>
                    <OwnTags />
                  </WhenSeen>
                </Section>
              </div>
              <AccountSettings viewer={me} />
            </div>
          </>
        )}
      </Loadable>
    </Page>
  );
}
