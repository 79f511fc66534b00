/** How a store or a provider names a recording. */
export interface Naming {
  name: string;
  credit: string;
}

/** What the gateway passes on from the catalog. */
export interface SongModel extends Naming {
  id: string;
  durationMs?: number | null;
  album?: string | null;
  /** In the default storefront. */
  defaultName?: string;
  defaultCredit?: string;
}

export interface LyricLineModel {
  startMs: number;
  text: string;
}

/** One upload to LRCLIB. A song has many, of mixed quality. */
export interface Track extends Naming {
  id: number | null;
  album?: string | null;
  durationMs: number | null;
  instrumental: boolean;
  text: string | null;
  lines: LyricLineModel[] | null;
}

export interface LyricsModel {
  text: string | null;
  lines: LyricLineModel[] | null;
  instrumental: boolean;
  provider: 'LRCLIB' | 'LYRICS_OVH';
}

export interface TablatureModel {
  url: string;
  instruments: string[];
  hasChords: boolean;
}
