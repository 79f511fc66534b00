import type { Album, Artist, SampleData } from './model.ts';

export interface Statement {
  /** Null stands for "no value". */
  value: string | null;
  rank: 'preferred' | 'normal' | 'deprecated';
}

export interface Item {
  id: string;
  claims: Record<string, Statement[]>;
  /** By Wikipedia's code. */
  articleTitles: Record<string, string>;
}

export interface Article {
  language: string;
  title: string;
  itemId: string;
  extract: string;
  isDisambiguation: boolean;
}

export interface Photo {
  /** With `File:`. */
  title: string;
  artist: Artist;
  width: number;
  metadata: Record<string, string>;
}

/** What Wikidata, Wikipedia and Commons hold. */
export interface Profiles {
  items: Item[];
  articles: Article[];
  redirects: Map<string, string>;
  photos: Photo[];
  /** What ListenBrainz holds: by MusicBrainz id, those of similar artists, the most alike first. */
  neighbours: Map<string, string[]>;
}

type Oddity =
  | 'no item'
  | 'two items'
  | 'deprecated namesake'
  | 'no article'
  | 'redirect to another'
  | 'disambiguation'
  | 'no picture'
  | 'small picture'
  | 'public domain'
  | 'no author'
  | 'stock sentence';

const ODDITIES: Record<string, Oddity> = {
  'Slow Loris Orchestra': 'no item',
  'Moth Radio': 'two items',
  'Blink-182': 'deprecated namesake',
  'Tape Garden': 'no article',
  'Polar Modem': 'redirect to another',
  'Honey Almanac': 'disambiguation',
  'Metro Cipher': 'no picture',
  'Gravel Choir': 'small picture',
  'AC/DC': 'public domain',
  'Peach Static': 'no author',
  'The Beatles': 'stock sentence',
};

const CREDITED = {
  Artist:
    '<a href="//commons.wikimedia.org/wiki/User:Sample" title="User:Sample">Sample Light &amp; Sound</a>' +
    '<span style="display: none;">Sample Light &amp; Sound</span>',
  AttributionRequired: 'true',
  LicenseShortName: 'CC BY-SA 4.0',
  LicenseUrl: 'https://creativecommons.org/licenses/by-sa/4.0',
};

/** Every second artist has an article in each of these. */
const OTHER_OPENINGS: Record<string, { note: string; opening: string }> = {
  ja: { note: 'バンド', opening: 'は、Backlineのサンプルカタログに載っているアーティスト。' },
  de: { note: 'Band', opening: ' ist ein Act aus dem Beispielkatalog von Backline.' },
  fr: { note: 'groupe', opening: " figure dans le catalogue d'exemple de Backline." },
  es: { note: 'banda', opening: ' figura en el catálogo de muestra de Backline.' },
};
const NEIGHBOURS = 8;
/** An artist whom Wikidata links to an id that the store has withdrawn. */
const WITHDRAWN_ID = 999_999_998;

const musicBrainzIdOf = (id: number): string => `00000000-0000-4000-8000-${String(id).padStart(12, '0')}`;
const normal = (value: string | null): Statement => ({ value, rank: 'normal' });

/** Says only what the sample catalog holds, so that nothing is made up about the real acts. */
function extractOf(artist: Artist, albums: readonly Album[] = []): string {
  const titles = [...new Set(albums.map(({ name }) => name))];
  const records =
    titles.length > 0 ? ` Their records here include ${new Intl.ListFormat('en').format(titles.slice(0, 3))}.` : '';
  return (
    `${artist.name} ( ; filed under ${artist.genre}) is an act in Backline's sample catalog.${records}\n` +
    'This text stands in for the opening of a Wikipedia article, which would tell where the act began, who plays in ' +
    'it, and what it is known for.'
  );
}

function metadataOf(oddity: Oddity | undefined): Record<string, string> {
  if (oddity === 'public domain') return { AttributionRequired: 'false', LicenseShortName: 'Public domain' };
  if (oddity === 'stock sentence') {
    const Artist = `No machine-readable author provided. ${CREDITED.Artist} assumed (based on copyright claims).`;
    return { ...CREDITED, Artist };
  }
  const { Artist: _author, ...uncredited } = CREDITED;
  return oddity === 'no author' ? uncredited : CREDITED;
}

/** Among them are an artist whom the store lacks, and one whom Wikidata lacks. ListenBrainz knows no Tape Garden. */
function planNeighbours({ artists }: SampleData): Profiles['neighbours'] {
  const listed = artists.map(({ id, name }, index): [string, string[]] => {
    const following = Array.from(
      { length: NEIGHBOURS },
      (_, step) => artists[(index + step + 1) % artists.length]?.id ?? 0,
    );
    const ids = name === 'Tape Garden' ? [] : following.toSpliced(1, 0, WITHDRAWN_ID, 1);
    return [musicBrainzIdOf(id), ids.map(musicBrainzIdOf)];
  });
  return new Map(listed);
}

export function planProfiles(data: SampleData): Profiles {
  const profiles: Profiles = {
    items: [],
    articles: [],
    redirects: new Map(),
    photos: [],
    neighbours: planNeighbours(data),
  };
  const withdrawn = { P2850: [normal(`${WITHDRAWN_ID}`)], P434: [normal(musicBrainzIdOf(WITHDRAWN_ID))] };
  profiles.items.push({ id: `Q${WITHDRAWN_ID}`, claims: withdrawn, articleTitles: {} });
  const albumsOf = Map.groupBy(data.albums, ({ artist }) => artist);
  const firstTitle = `${data.artists[0]?.name} (band)`;

  for (const [index, artist] of data.artists.entries()) {
    const oddity = ODDITIES[artist.name];
    if (oddity === 'no item') continue;
    const [id, storeId, title] = [`Q${artist.id}`, String(artist.id), `${artist.name} (band)`];
    const file = `${artist.name.replaceAll('/', '-')} on stage.svg`;
    const claims: Item['claims'] = {
      P2850: [normal(storeId)],
      P434: [normal(musicBrainzIdOf(artist.id))],
      P856: [
        { value: 'https://example.com/former', rank: 'deprecated' },
        normal(null),
        normal(`https://example.com/${storeId}`),
      ],
      ...(oddity === 'no picture' ? {} : { P18: [normal(file)] }),
    };
    const articleTitles: Item['articleTitles'] = oddity === 'no article' ? {} : { en: title };
    for (const [language, { note, opening }] of index % 2 === 0 ? Object.entries(OTHER_OPENINGS) : []) {
      const other = `${artist.name} (${note})`;
      articleTitles[language] = other;
      profiles.articles.push({
        language,
        title: other,
        itemId: id,
        extract: artist.name + opening,
        isDisambiguation: false,
      });
    }
    profiles.items.push({ id, claims, articleTitles });
    if (oddity === 'two items' || oddity === 'deprecated namesake') {
      const statement: Statement = { value: storeId, rank: oddity === 'two items' ? 'normal' : 'deprecated' };
      profiles.items.unshift({ id: `${id}0`, claims: { P2850: [statement] }, articleTitles: {} });
    }

    const isDisambiguation = oddity === 'disambiguation';
    const extract = isDisambiguation ? `${artist.name} may refer to:` : extractOf(artist, albumsOf.get(artist));
    if (oddity === 'redirect to another') profiles.redirects.set(title, firstTitle);
    else profiles.articles.push({ language: 'en', title, itemId: id, extract, isDisambiguation });
    const width = oddity === 'small picture' ? 300 : 4000;
    profiles.photos.push({ title: `File:${file}`, artist, width, metadata: metadataOf(oddity) });
  }
  return profiles;
}
