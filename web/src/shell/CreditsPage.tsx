import type { ReactNode } from 'react';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';

const SOURCES = [
  ['iTunes', 'https://www.apple.com/itunes/', 'Artists, songs, albums, podcasts, artwork and previews'],
  ['Apple Music', 'https://music.apple.com/', 'The charts'],
  ['Wikipedia', 'https://en.wikipedia.org/', 'Biographies, under CC BY-SA 4.0'],
  [
    'Wikimedia Commons',
    'https://commons.wikimedia.org/',
    'Pictures of artists, each under the licence named beside it',
  ],
  ['Wikidata', 'https://www.wikidata.org/', 'Which article and picture belong to an artist, and their website'],
  ['ListenBrainz', 'https://listenbrainz.org/', 'Related artists'],
  ['LRCLIB', 'https://lrclib.net/', 'Lyrics'],
  ['lyrics.ovh', 'https://lyrics.ovh/', 'Lyrics that LRCLIB lacks'],
  ['Songsterr', 'https://www.songsterr.com/', 'Tabs'],
  ['Bandsintown', 'https://www.bandsintown.com/', 'Concerts and tickets'],
  ['Ticketmaster', 'https://www.ticketmaster.com/', 'Concerts and tickets'],
  ['Open-Meteo.com', 'https://open-meteo.com/', 'Weather, under CC BY 4.0, rounded to whole degrees'],
  ['GeoNames', 'https://www.geonames.org/', 'Where towns are, under CC BY 4.0'],
] as const;

export function CreditsPage(): ReactNode {
  return (
    <Page title="Credits and privacy">
      <h1 className="page-head">Credits and privacy</h1>
      <div className="columns">
        <Section title="Where the data comes from">
          <ul className="rows">
            {SOURCES.map(([name, href, gives]) => (
              <li key={name} className="row">
                <div className="row-text">
                  <ExternalLink className="title" href={href}>
                    {name}
                  </ExternalLink>
                  <span className="muted">{gives}</span>
                </div>
              </li>
            ))}
          </ul>
        </Section>
        <Section title="What is kept about you">
          <p>
            If you sign in, Backline stores your email address and what you add: follows, likes, tags, comments, pins
            and playlists. One cookie keeps you signed in. On your profile you can download all of it, or delete it with
            your account. Of a suspended account, a fingerprint of the address stays, which cannot be read back. What
            you type in a form stays in your browser until it is sent or you sign out.
          </p>
          <p>
            Your network address is used to limit requests and to count a listen once. The providers are sent what you
            search for, and not who you are.
          </p>
          <p>
            Your location is asked for only when you press “Use my location”. It is rounded to about 11 km before it
            leaves your browser, which remembers the last place that you chose. Nobody else sees whom you follow.
          </p>
          <p>
            Your browser fetches artwork, photographs, previews and the pictures on pins from the sites that host them,
            which therefore see its address. Ticket links lead to sellers with privacy policies of their own.
          </p>
        </Section>
      </div>
    </Page>
  );
}
