import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { CallbackPage } from './account/IssuerSignIn.tsx';
import { ProfilePage } from './account/ProfilePage.tsx';
import { SignInPage } from './account/SignInPage.tsx';
import { VerifyPage } from './account/VerifyPage.tsx';
import { AlbumPage } from './album/AlbumPage.tsx';
import { ArtistPage } from './artist/ArtistPage.tsx';
import { DiscographyPage } from './artist/DiscographyPage.tsx';
import { ConcertsPage } from './concerts/ConcertsPage.tsx';
import { HomePage } from './home/HomePage.tsx';
import { PeoplePage } from './people/PeoplePage.tsx';
import { PersonPage } from './people/PersonPage.tsx';
import { PinsPage } from './pins/PinsPage.tsx';
import { PlaylistsPage } from './playlists/PlaylistsPage.tsx';
import { SearchPage } from './search/SearchPage.tsx';
import { CreditsPage } from './shell/CreditsPage.tsx';
import { Layout } from './shell/Layout.tsx';
import { lazyPage } from './shell/lazy-page.tsx';
import { SongPage } from './song/SongPage.tsx';
import { NotFound } from './ui/NotFound.tsx';
import { Page } from './ui/Page.tsx';

// Its library for dragging is kept out of the first page's script.
const PlaylistPage = lazyPage(async () => (await import('./playlists/PlaylistPage.tsx')).PlaylistPage);

export function App(): ReactNode {
  return (
    <Layout>
      <Switch>
        <Route path="/" component={HomePage} />
        <Route path="/search" component={SearchPage} />
        <Route path="/artists/:id">{({ id }) => <ArtistPage id={id} />}</Route>
        <Route path="/artists/:id/albums">{({ id }) => <DiscographyPage id={id} kind="albums" />}</Route>
        <Route path="/artists/:id/songs">{({ id }) => <DiscographyPage id={id} kind="songs" />}</Route>
        <Route path="/albums/:id">{({ id }) => <AlbumPage id={id} />}</Route>
        <Route path="/songs/:id">{({ id }) => <SongPage id={id} />}</Route>
        <Route path="/concerts" component={ConcertsPage} />
        <Route path="/pins" component={PinsPage} />
        <Route path="/playlists" component={PlaylistsPage} />
        <Route path="/playlists/:id">{({ id }) => <PlaylistPage id={id} />}</Route>
        <Route path="/people" component={PeoplePage} />
        <Route path="/people/:id">{({ id }) => <PersonPage id={id} />}</Route>
        <Route path="/sign-in" component={SignInPage} />
        <Route path="/sign-in/callback" component={CallbackPage} />
        <Route path="/verify" component={VerifyPage} />
        <Route path="/profile" component={ProfilePage} />
        <Route path="/credits" component={CreditsPage} />
        <Route>
          <Page title="Not found">
            <NotFound what="page" />
          </Page>
        </Route>
      </Switch>
    </Layout>
  );
}
