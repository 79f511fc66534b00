import { lacksRecordings, recording } from '@backline/service/testing';
import { describe, expect, it } from 'vitest';
import { authorIn } from '../src/domain/author.ts';
import { editionsFor } from '../src/domain/editions.ts';
import { tidyExtract } from '../src/domain/extract.ts';
import { plainText } from '../src/domain/plain-text.ts';
import { statement, withResponses } from './support.ts';

it.each([
  ['Quince ( KWINSS) are a band.', 'Quince (KWINSS) are a band.'],
  ['Quince (; formed 1988) are a band.', 'Quince (formed 1988) are a band.'],
  ['Quince ( , ; formed 1988 ) are a band.', 'Quince (formed 1988) are a band.'],
  ['Quince (Icelandic: [kvɪns] ; formed 1988)', 'Quince (Icelandic: [kvɪns]; formed 1988)'],
  ['Quince ( ) are a band.\n\n\nThey  tour. \n', 'Quince are a band.\nThey tour.'],
  ['Quince (), a band', 'Quince, a band'],
])('tidies the extract %j', (extract, text) => {
  expect(tidyExtract(extract)).toBe(text);
});

it.each([
  ['<a href="x" title="a > b">Salt &amp; Light</a>', 'Salt & Light'],
  ['Unknown<span style="display:none"><b>Unknown</b></span> author', 'Unknown author'],
  ['<style>.a{}</style><ul><li>One</li><li>Two<br>Three</li></ul><script>alert(1)</script>', 'One Two Three'],
  ['<img src=x onerror="alert(1)">Caf&eacute;&nbsp;&#8470;1', 'Café №1'],
])('reads the credit %j as plain text', (html, text) => {
  expect(plainText(html)).toBe(text);
});

it.each([
  [
    'a preferred one',
    [statement('https://a.test'), statement('https://b.test', { rank: 'preferred' })],
    'https://b.test',
  ],
  [
    'a former one',
    [statement('https://a.test', { qualifiers: { P582: [] } }), statement('https://b.test')],
    'https://b.test',
  ],
  ['a script', [statement('javascript:alert(1)')], null],
  ['a value of another type', [statement({ id: 'Q5' }), { rank: 'normal' }], null],
])('chooses the website beside %s', async (_name, P856, website) => {
  const { ask } = await withResponses({ claims: { P856 } });
  expect(await ask([7], 'website')).toEqual({ artists: [{ website }] });
});

it("refuses an item that holds the artist's id only as deprecated, or not at all", async () => {
  const P2850 = [statement('7', { rank: 'deprecated' }), statement('77')];
  const { ask } = await withResponses({ claims: { P2850, P856: [statement('https://a.test')] } });
  expect(await ask([7, 8], 'website')).toEqual({ artists: [{ website: null }, { website: null }] });
});

it.each([
  ['No machine-readable author provided. Quince~commonswiki assumed (based on copyright claims).', 'Quince'],
  ['The original uploader was Quince at English Wikipedia.', 'Quince at English Wikipedia'],
  ['Original uploader was Quince at en.wikipedia. Later version(s) were uploaded by Sloe.', 'Quince at en.wikipedia'],
  ['This Photo was taken by Q. R. Sloe. Feel free to use my photos, but please name me.', 'Q. R. Sloe'],
  ['Photo by Quince (talk · contribs)', 'Quince'],
  ['Author: User:Quince', 'Quince'],
  ['On_stage.jpg: Quince derivative work: Sloe (talk)', 'Quince, Sloe'],
  ['Photon by Night', 'Photon by Night'],
  ['Quince & Sloe Ltd.', 'Quince & Sloe Ltd.'],
])('finds the author in %j', (field, author) => {
  expect(authorIn(field)).toBe(author);
});

it.each([
  ['en-GB', ['en en']],
  ['pt-BR', ['pt pt', 'en en']],
  ['nb', ['no nb', 'en en']],
  ['zh-TW', ['zh zh-Hant', 'en en']],
  ['commons', ['en en']],
])('reads Wikipedia for %s', (tag, editions) => {
  expect(editionsFor(new Intl.Locale(tag)).map(({ code, language }) => `${code} ${language}`)).toEqual(editions);
});

it.each([
  ['search', { warnings: { search: { '*': 'Only some results are available.' } }, query: { search: [] } }],
  ['entities', { warnings: { result: { '*': 'This result was truncated.' } }, entities: {} }],
])('takes a warning from %s for a failure, and caches nothing', async (step, partial) => {
  const item = { id: 'Q1', claims: { P2850: [statement('7')], P856: [statement('https://a.test')] } };
  const whole = { search: { query: { search: [{ title: 'Q1' }] } }, entities: { entities: { Q1: item } } };
  let body = partial;
  const { ask } = await withResponses({ ...whole, [step]: () => body });
  expect(await ask([7], 'website')).toEqual({ artists: [{ website: null }], codes: ['UPSTREAM_UNAVAILABLE'] });
  body = { ...whole[step], warnings: { main: { '*': 'Unrecognized parameter.' } } };
  expect(await ask([7], 'website')).toEqual({ artists: [{ website: 'https://a.test' }] });
});

const filePage = (values, more = {}) => {
  const extmetadata = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }]));
  const info = { thumburl: 'https://a.test/t', descriptionurl: 'https://a.test/d', extmetadata, ...more };
  return { query: { pages: [{ title: 'File:A.jpg', imageinfo: [info] }] } };
};

it.each([
  ['its own credit line', filePage({ Artist: 'A', Attribution: '© <i>B</i>' }), { author: '© B' }],
  ['a stock sentence', filePage({ Artist: 'The original uploader was <a>B</a>.' }), { author: 'B' }],
  ['a script for its licence', filePage({ Artist: 'A', LicenseUrl: 'javascript:a' }), { licenseUrl: null }],
  ['a non-free mark', filePage({ Artist: 'A', NonFree: 'true' }), null],
  ['a credit that is only markup', filePage({ Artist: '<br>', AttributionRequired: 'true' }), null],
  ['an unknown licence and no author', filePage({}), null],
  ['sound in it', filePage({ Artist: 'A' }, { mime: 'audio/ogg' }), null],
  ['no page', { query: { pages: [{ title: 'File:A.jpg', missing: true }] } }, null],
])('reads a file with %s', async (_name, imageinfo, picture) => {
  const { ask } = await withResponses({ imageinfo });
  expect(await ask([7], 'picture { author licenseUrl }')).toMatchObject({ artists: [{ picture }], codes: undefined });
});

const article = { title: 'A', extract: 'A band.', pageprops: { wikibase_item: 'Q1' } };

it.each([
  ['an error with status 200', { error: { code: 'badvalue' } }],
  ['an extract that was put off', { continue: {}, query: { pages: [{ ...article, extract: undefined }] } }],
])('does not cache %s as no biography', async (_name, first) => {
  const bodies = [first, { query: { pages: [article] } }];
  const { ask } = await withResponses({ extracts: () => bodies.shift() });
  expect(await ask([7], 'biography { text }')).toEqual({
    artists: [{ biography: null }],
    codes: ['UPSTREAM_UNAVAILABLE'],
  });
  expect(await ask([7], 'biography { text }')).toEqual({ artists: [{ biography: { text: 'A band.' } }] });
});

describe.skipIf(lacksRecordings())('recorded responses', () => {
  const recorded = (name) => JSON.parse(recording(`${name}.json`));

  it('lead from an id to a picture in the public domain', async () => {
    const { ask } = await withResponses({
      search: recorded('wikidata/search-by-apple-id'),
      entities: recorded('wikidata/entity-against-me'),
      imageinfo: recorded('commons/imageinfo-public-domain'),
    });
    const { artists } = await ask([6946251], 'biography { text } picture { url author license licenseUrl }');
    const url = expect.stringContaining('https://thumb.wikimedia.org/');
    expect(artists).toEqual([
      { biography: null, picture: { url, author: 'R1vers', license: 'Public domain', licenseUrl: null } },
    ]);
  });

  it('give links, and nothing for an item without the id', async () => {
    const entities = {
      ...recorded('wikidata/entity-coldplay').entities,
      ...recorded('wikidata/entity-without-apple-id').entities,
    };
    const { ask } = await withResponses({ entities: { entities } });
    expect((await ask([471744, 7], 'website musicBrainzId')).artists).toEqual([
      { website: 'https://coldplay.com', musicBrainzId: 'cc197bad-dc9c-440d-a5b5-d52ba2e14234' },
      { website: null, musicBrainzId: null },
    ]);
  });

  it('give a credit as plain text', async () => {
    const claims = { P18: [statement('Against Me 2006.JPG')] };
    const { ask } = await withResponses({ claims, imageinfo: recorded('commons/imageinfo-small-cc-by-sa') });
    expect((await ask([7], 'picture { author }')).artists).toEqual([
      { picture: { author: 'Amphytrite at English Wikipedia' } },
    ]);
  });

  it.each([
    ['extract-portishead', { text: expect.stringMatching(/^Portishead \(PORT/) }, undefined],
    ['extract-disambiguation', null, undefined],
    ['extract-missing', null, undefined],
    ['error-200-maxlag', null, ['UPSTREAM_UNAVAILABLE']],
  ])('are read right from %s', async (name, biography, codes) => {
    const extracts = recorded(`wikipedia/${name}`);
    const { title = 'A', pageprops } = extracts.query?.pages[0] ?? {};
    const item = {
      id: pageprops?.wikibase_item ?? 'Q1',
      claims: { P2850: [statement('7')] },
      sitelinks: { enwiki: { title } },
    };
    const { ask } = await withResponses({ extracts, entities: { entities: { [item.id]: item } } });
    expect(await ask([7], 'biography { text }')).toEqual({ artists: [{ biography }], codes });
  });
});
