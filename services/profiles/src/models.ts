export interface ArtistModel {
  id: string;
}

/** What is kept of an artist's item at Wikidata. */
export interface Item {
  /** Such as `Q42`. */
  id: string;
  /** In English. */
  articleTitle: string | null;
  /** By Wikipedia's code. Absent from an item that was cached with English alone. */
  articleTitles?: Record<string, string>;
  pictureFile: string | null;
  website: string | null;
  musicBrainzId: string | null;
}

export interface BiographyModel {
  text: string;
  language: string;
  url: string;
  license: string;
}

export interface PictureModel {
  url: string;
  author: string | null;
  license: string | null;
  licenseUrl: string | null;
  pageUrl: string;
}
