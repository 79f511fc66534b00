import { bandsintown } from './apis/bandsintown.ts';
import { geocoding } from './apis/geocoding.ts';
import { itunes } from './apis/itunes.ts';
import { lrclib } from './apis/lrclib.ts';
import { lyricsOvh } from './apis/lyrics-ovh.ts';
import { archive, forecast } from './apis/open-meteo.ts';
import { openMeteoLimits } from './apis/open-meteo-limits.ts';
import { songsterr } from './apis/songsterr.ts';
import { ticketmaster } from './apis/ticketmaster.ts';
import type { SampleData } from './data/model.ts';
import type { Api } from './http/api.ts';

export const UPSTREAMS = [
  'itunes',
  'lrclib',
  'lyrics-ovh',
  'songsterr',
  'bandsintown',
  'ticketmaster',
  'open-meteo',
] as const;

export type UpstreamName = (typeof UPSTREAMS)[number];

/** An upstream, or one of Open-Meteo's three hosts. */
export type Target = UpstreamName | `open-meteo-${'forecast' | 'archive' | 'geocoding'}`;

export interface HostPlan {
  name: Target;
  upstream: UpstreamName;
  /** The setting that points a client at it. */
  setting: string;
  api: Api;
}

/** In the order of their ports. */
export function planHosts(data: SampleData, mediaOrigin: string): HostPlan[] {
  const limits = openMeteoLimits();
  const single = (name: UpstreamName, setting: string, api: Api): HostPlan => ({ name, upstream: name, setting, api });
  const openMeteo = (name: Target, setting: string, answer: Api['answer']): HostPlan => ({
    name,
    upstream: 'open-meteo',
    setting,
    api: { ...limits, answer },
  });
  return [
    single('itunes', 'ITUNES_URL', itunes(data, mediaOrigin)),
    single('lrclib', 'LRCLIB_URL', lrclib(data)),
    single('lyrics-ovh', 'LYRICS_OVH_URL', lyricsOvh(data)),
    single('songsterr', 'SONGSTERR_URL', songsterr(data)),
    single('bandsintown', 'BANDSINTOWN_URL', bandsintown(data)),
    single('ticketmaster', 'TICKETMASTER_URL', ticketmaster(data)),
    openMeteo('open-meteo-forecast', 'OPEN_METEO_URL', forecast),
    openMeteo('open-meteo-archive', 'OPEN_METEO_ARCHIVE_URL', archive),
    openMeteo('open-meteo-geocoding', 'OPEN_METEO_GEOCODING_URL', geocoding),
  ];
}
