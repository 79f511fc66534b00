import type { Item, Photo, Profiles } from '../data/profiles.ts';
import { type Api, type ApiRequest, json, NOT_FOUND, page } from '../http/api.ts';
import { RateWindow } from '../http/rate-window.ts';

type Query = ApiRequest['query'];
type Json = Record<string, unknown>;

const MOST_AT_ONCE = 50;
const MOST_EXTRACTS = 20;
const MOST_CONCURRENT = 3;
const HAS_CONTACT = /\(.*(https?:\/\/|\w@\w).*\)/;

const error = (code: string, info: string): Json => ({ error: { code, info }, servedby: 'simulator' });
const TOO_MANY = error('toomanyvalues', `Too many values supplied. The limit is ${MOST_AT_ONCE}.`);

function search({ items }: Profiles, { srsearch = '', srlimit }: Query): Json {
  const wanted = /^haswbstatement:(\S+)$/.exec(srsearch)?.[1]?.split('|') ?? [];
  // Statements of every rank are indexed.
  const hits = items.filter(({ claims }) =>
    ['P2850', 'P434'].some((property) =>
      claims[property]?.some(({ value }) => wanted.includes(`${property}=${value}`)),
    ),
  );
  const rows = hits.slice(0, Number(srlimit) || 10).map(({ id }) => ({ ns: 0, title: id }));
  return { batchcomplete: '', query: { searchinfo: { totalhits: hits.length }, search: rows } };
}

function entityOf({ id, claims, articleTitles }: Item): Json {
  const statements = Object.entries(claims).map(([property, list]) => [
    property,
    list.map(({ value, rank }) => ({
      mainsnak:
        value === null
          ? { snaktype: 'novalue', property }
          : { snaktype: 'value', property, datavalue: { value, type: 'string' } },
      type: 'statement',
      rank,
    })),
  ]);
  const sitelinks = Object.fromEntries(
    Object.entries(articleTitles).map(([code, title]) => [`${code}wiki`, { site: `${code}wiki`, title, badges: [] }]),
  );
  return { type: 'item', id, claims: Object.fromEntries(statements), sitelinks };
}

function wikidata(profiles: Profiles, query: Query): Json {
  if (query.list === 'search') return search(profiles, query);
  const ids = query.ids?.split('|') ?? [''];
  if (ids.length > MOST_AT_ONCE) return TOO_MANY;
  if (!ids.every((id) => /^Q\d+$/.test(id))) return error('no-such-entity', 'Could not find an entity with that ID.');
  const entities = ids.map((id) => {
    const item = profiles.items.find((each) => each.id === id);
    return [id, item ? entityOf(item) : { id, missing: '' }];
  });
  return { entities: Object.fromEntries(entities), success: 1 };
}

/** Pages come in an order of the server's own, under its own spelling of their titles. */
function pagesFor(
  query: Query,
  redirects: Profiles['redirects'],
  pageOf: (title: string, index: number) => Json,
): Json {
  const asked = query.titles?.split('|') ?? [];
  if (asked.length > MOST_AT_ONCE) return TOO_MANY;
  const spelt = asked.map((from) => ({ from, to: from.replaceAll('_', ' ') }));
  const led = spelt.map(({ to: from }) => ({ from, to: (query.redirects && redirects.get(from)) || from }));
  const changes = (list: typeof led): unknown =>
    list.some(({ from, to }) => from !== to) ? list.filter(({ from, to }) => from !== to) : undefined;
  const pages = [...new Set(led.map(({ to }) => to))].sort().map(pageOf);
  return { batchcomplete: true, query: { normalized: changes(spelt), redirects: changes(led), pages } };
}

/** One host stands for every language's, which `uselang` tells apart. */
function wikipedia({ articles, redirects }: Profiles, query: Query): Json {
  const allowed = query.exintro === undefined ? 1 : MOST_EXTRACTS;
  let more: Json | undefined;
  const body = pagesFor(query, redirects, (title, index) => {
    const article = articles.find((each) => each.title === title && each.language === (query.uselang ?? 'en'));
    if (!article) return { ns: 0, title, missing: true };
    if (index >= allowed)
      more = { continue: { excontinue: allowed, continue: '||pageprops' }, batchcomplete: undefined };
    const pageprops = { wikibase_item: article.itemId, disambiguation: article.isDisambiguation ? '' : undefined };
    return { pageid: index + 1, ns: 0, title, extract: more ? undefined : article.extract, pageprops };
  });
  return { ...body, ...more };
}

function imageInfoOf({ title, artist, width, metadata }: Photo, asked: number, mediaOrigin: string): Json {
  const at = (pixels: number): string => `${mediaOrigin}/photos/${artist.id}/${pixels}px.svg?utm_campaign=imageinfo`;
  const values = Object.entries(metadata).map(([name, value]) => [name, { value, source: 'commons-desc-page' }]);
  return {
    size: width * 100,
    width,
    height: Math.round((width * 2) / 3),
    thumburl: at(Math.min(asked, width)),
    // It repeats the request, even for a file that is narrower.
    thumbwidth: asked,
    thumbheight: Math.round((asked * 2) / 3),
    url: at(width),
    descriptionurl: `https://commons.wikimedia.org/wiki/${encodeURI(title.replaceAll(' ', '_')).replaceAll('?', '%3F')}`,
    extmetadata: Object.fromEntries(values),
    mime: 'image/svg+xml',
  };
}

function commons({ photos }: Profiles, query: Query, mediaOrigin: string): Json {
  return pagesFor(query, new Map(), (title, index) => {
    const photo = photos.find((each) => each.title === title);
    if (!photo) return { ns: 6, title, missing: true, imagerepository: '' };
    const imageinfo = [imageInfoOf(photo, Number(query.iiurlwidth) || photo.width, mediaOrigin)];
    return { pageid: index + 1, ns: 6, title, imagerepository: 'local', imageinfo };
  });
}

/** Three hosts under one limit, which is twenty times higher for a client that says how to reach its operator. */
export function wikimedia(profiles: Profiles, mediaOrigin: string): Record<'wikidata' | 'wikipedia' | 'commons', Api> {
  const [named, anonymous] = [new RateWindow(200, 60_000), new RateWindow(10, 60_000)];
  const host = (bodyFor: (query: Query) => Json): Api => ({
    answer: ({ path, query }) => (path === '/w/api.php' ? json(bodyFor(query)) : NOT_FOUND),
    refusals: { 'stream-error': () => json(error('maxlag', 'Waiting for a database server: 6 seconds lagged.')) },
    throttle({ headers }, callsInFlight) {
      const minute = HAS_CONTACT.test(headers['user-agent'] ?? '') ? named : anonymous;
      if (callsInFlight <= MOST_CONCURRENT && minute.admits()) return undefined;
      const refusal = page('Wikimedia Error', 429);
      return { ...refusal, headers: { ...refusal.headers, 'retry-after': '30' } };
    },
  });
  return {
    wikidata: host((query) => wikidata(profiles, query)),
    wikipedia: host((query) => wikipedia(profiles, query)),
    commons: host((query) => commons(profiles, query, mediaOrigin)),
  };
}
