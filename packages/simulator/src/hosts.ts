import { appleCharts } from './apis/apple-charts.ts';
import { bandsintown } from './apis/bandsintown.ts';
import { geocoding } from './apis/geocoding.ts';
import { type ItunesOptions, itunes } from './apis/itunes.ts';
import { listenBrainz } from './apis/listenbrainz.ts';
import { lrclib } from './apis/lrclib.ts';
import { lyricsOvh } from './apis/lyrics-ovh.ts';
import { archive, forecast } from './apis/open-meteo.ts';
import { openMeteoLimits } from './apis/open-meteo-limits.ts';
import { songsterr } from './apis/songsterr.ts';
import { ticketmaster } from './apis/ticketmaster.ts';
import { wikimedia } from './apis/wikimedia.ts';
import type { SampleData } from './data/model.ts';
import { planProfiles } from './data/profiles.ts';
import type { Api } from './http/api.ts';

export const UPSTREAMS = [
  'itunes',
  'lrclib',
  'lyrics-ovh',
  'songsterr',
  'bandsintown',
  'ticketmaster',
  'open-meteo',
  'wikimedia',
  'apple-charts',
  'listenbrainz',
] as const;

export type UpstreamName = (typeof UPSTREAMS)[number];

type WikimediaHost = 'wikidata' | 'wikipedia' | 'commons';

/** An upstream, or one of Open-Meteo's or Wikimedia's three hosts. */
export type Target = UpstreamName | `open-meteo-${'forecast' | 'archive' | 'geocoding'}` | WikimediaHost;

export interface HostPlan {
  name: Target;
  upstream: UpstreamName;
  /** The setting that points a client at it. */
  setting: string;
  api: Api;
}

/** In the order of their ports. */
export function planHosts(data: SampleData, mediaOrigin: string, itunesOptions?: ItunesOptions): HostPlan[] {
  const limits = openMeteoLimits();
  const single = (name: UpstreamName, setting: string, api: Api): HostPlan => ({ name, upstream: name, setting, api });
  const openMeteo = (name: Target, setting: string, answer: Api['answer']): HostPlan => ({
    name,
    upstream: 'open-meteo',
    setting,
    api: { ...limits, answer },
  });
  const profiles = planProfiles(data);
  const wikis = wikimedia(profiles, mediaOrigin);
  const wiki = (name: WikimediaHost, setting: string): HostPlan => ({
    name,
    upstream: 'wikimedia',
    setting,
    api: wikis[name],
  });
  return [
    single('itunes', 'ITUNES_URL', itunes(data, mediaOrigin, itunesOptions)),
    single('lrclib', 'LRCLIB_URL', lrclib(data)),
    single('lyrics-ovh', 'LYRICS_OVH_URL', lyricsOvh(data)),
    single('songsterr', 'SONGSTERR_URL', songsterr(data)),
    single('bandsintown', 'BANDSINTOWN_URL', bandsintown(data)),
    single('ticketmaster', 'TICKETMASTER_URL', ticketmaster(data)),
    openMeteo('open-meteo-forecast', 'OPEN_METEO_URL', forecast),
    openMeteo('open-meteo-archive', 'OPEN_METEO_ARCHIVE_URL', archive),
    openMeteo('open-meteo-geocoding', 'OPEN_METEO_GEOCODING_URL', geocoding),
    wiki('wikidata', 'WIKIDATA_URL'),
    wiki('wikipedia', 'WIKIPEDIA_URL'),
    wiki('commons', 'COMMONS_URL'),
    single('apple-charts', 'APPLE_CHARTS_URL', appleCharts(data, mediaOrigin)),
    single('listenbrainz', 'LISTENBRAINZ_URL', listenBrainz(profiles)),
  ];
}
