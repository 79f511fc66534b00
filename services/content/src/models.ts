/** How a store or a provider names a recording. */
export interface Naming {
  name: string;
  credit: string;
}

/** What the gateway passes on from the catalog. */
export interface SongModel extends Naming {
  id: string;
  durationMs?: number | null;
}

export interface LyricLineModel {
  startMs: number;
  text: string;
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
