import type { Album, Artist, SampleData } from './model.ts';

export interface Statement {
  /** Null stands for "no value". */
  value: string | null;
  rank: 'preferred' | 'normal' | 'deprecated';
}

export interface Item {
  id: string;
  claims: Record<string, Statement[]>;
  articleTitle: string | undefined;
}

export interface Article {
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
  | 'no author';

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
};

const CREDITED = {
  Artist:
    '<a href="//commons.wikimedia.org/wiki/User:Sample" title="User:Sample">Sample Light &amp; Sound</a>' +
    '<span style="display: none;">Sample Light &amp; Sound</span>',
  AttributionRequired: 'true',
  LicenseShortName: 'CC BY-SA 4.0',
  LicenseUrl: 'https://creativecommons.org/licenses/by-sa/4.0',
};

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
  const { Artist: _author, ...uncredited } = CREDITED;
  return oddity === 'no author' ? uncredited : CREDITED;
}

export function planProfiles(data: SampleData): Profiles {
  const profiles: Profiles = { items: [], articles: [], redirects: new Map(), photos: [] };
  const albumsOf = Map.groupBy(data.albums, ({ artist }) => artist);
  const firstTitle = `${data.artists[0]?.name} (band)`;

  for (const artist of data.artists) {
    const oddity = ODDITIES[artist.name];
    if (oddity === 'no item') continue;
    const [id, storeId, title] = [`Q${artist.id}`, String(artist.id), `${artist.name} (band)`];
    const file = `${artist.name.replaceAll('/', '-')} on stage.svg`;
    const claims: Item['claims'] = {
      P2850: [normal(storeId)],
      P434: [normal(`00000000-0000-4000-8000-${storeId.padStart(12, '0')}`)],
      P856: [
        { value: 'https://example.com/former', rank: 'deprecated' },
        normal(null),
        normal(`https://example.com/${storeId}`),
      ],
      ...(oddity === 'no picture' ? {} : { P18: [normal(file)] }),
    };
    profiles.items.push({ id, claims, articleTitle: oddity === 'no article' ? undefined : title });
    if (oddity === 'two items' || oddity === 'deprecated namesake') {
      const statement: Statement = { value: storeId, rank: oddity === 'two items' ? 'normal' : 'deprecated' };
      profiles.items.unshift({ id: `${id}0`, claims: { P2850: [statement] }, articleTitle: undefined });
    }

    const isDisambiguation = oddity === 'disambiguation';
    const extract = isDisambiguation ? `${artist.name} may refer to:` : extractOf(artist, albumsOf.get(artist));
    if (oddity === 'redirect to another') profiles.redirects.set(title, firstTitle);
    else profiles.articles.push({ title, itemId: id, extract, isDisambiguation });
    const width = oddity === 'small picture' ? 300 : 4000;
    profiles.photos.push({ title: `File:${file}`, artist, width, metadata: metadataOf(oddity) });
  }
  return profiles;
}
