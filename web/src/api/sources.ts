export type Topic = 'music' | 'lyrics' | 'tab' | 'concerts' | 'weather' | 'profile' | 'related';

interface Source {
  label: string;
  topic: Topic;
}

const SOURCES: Record<string, Source> = {
  itunes: { label: 'iTunes', topic: 'music' },
  'apple-charts': { label: 'Apple', topic: 'music' },
  lrclib: { label: 'LRCLIB', topic: 'lyrics' },
  'lyrics-ovh': { label: 'lyrics.ovh', topic: 'lyrics' },
  songsterr: { label: 'Songsterr', topic: 'tab' },
  bandsintown: { label: 'Bandsintown', topic: 'concerts' },
  ticketmaster: { label: 'Ticketmaster', topic: 'concerts' },
  'open-meteo': { label: 'Open-Meteo', topic: 'weather' },
  wikimedia: { label: 'Wikipedia', topic: 'profile' },
  listenbrainz: { label: 'ListenBrainz', topic: 'related' },
  smtp: { label: 'our mail server', topic: 'music' },
};

/** A warning has no path, so its upstream says which section of a page it is about. */
export function sourceOf({ upstream = '' }: { upstream?: string | undefined }): Source {
  return SOURCES[upstream] ?? { label: 'one of our sources', topic: 'music' };
}
