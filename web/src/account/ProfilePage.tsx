import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { nodesOf } from '../api/connections.ts';
import { ProfilePageDocument } from '../generated/graphql.ts';
import { SongRow } from '../music/SongRow.tsx';
import { Hero } from '../ui/Hero.tsx';
import { Page } from '../ui/Page.tsx';
import { Part } from '../ui/Part.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowMore } from '../ui/ShowMore.tsx';
import { AccountSettings } from './AccountSettings.tsx';
import { SignInLink } from './SignInLink.tsx';

export function ProfilePage(): ReactNode {
  const query = useQuery(ProfilePageDocument);
  const signedOut = (
    <div className="narrow">
      <h1>You are signed out</h1>
      <SignInLink className="button primary">Sign in</SignInLink>
    </div>
  );
  return (
    <Page title="Your profile" operation={{ query: ProfilePageDocument }}>
      <Part
        what="your profile"
        query={query}
        value={query.data?.me}
        field={['me', 'id']}
        shape="hero"
        empty={signedOut}
      >
        {(me) => (
          <>
            <Hero kind="Your profile" name={me.name} artwork={me.avatarURL} facts={me.email} isRound />
            <div className="columns with-sidebar">
              <Section title="Songs you like">
                <Part
                  what="your likes"
                  query={query}
                  value={me.likedSongs && nodesOf(me.likedSongs)}
                  field={['me', 'likedSongs']}
                  empty="Press the heart on a song, and it is kept here."
                >
                  {(songs) => (
                    <ul className="rows">
                      {songs.map((song) => (
                        <SongRow key={song.id} song={song} />
                      ))}
                    </ul>
                  )}
                </Part>
                <ShowMore pageInfo={me.likedSongs?.pageInfo} fetchMore={query.fetchMore} />
              </Section>
              <AccountSettings viewer={me} />
            </div>
          </>
        )}
      </Part>
    </Page>
  );
}
