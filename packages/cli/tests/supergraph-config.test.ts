import { stubServer } from '@backline/service/testing';
import { expect, onTestFinished, test } from 'vitest';
import { loadSubgraphs } from '../src/graph/load-subgraphs.ts';
import { openFolder } from './support/project.ts';

const PLAIN = `federation_version: =2.14.4
subgraphs:
  shelf:
    routing_url: http://shelf:4000/graphql
    schema:
      file: ./shelf/schema.graphql
`;
const variable = (body) => `\${${body}}`;
const withUrl = (url) => PLAIN.replace('http://shelf:4000/graphql', () => url);

function open(content) {
  const folder = openFolder();
  folder.write('supergraph.yaml', content);
  return folder;
}

test.each(
  Object.entries({
    'a byte-order mark': `\uFEFF${PLAIN}`,
    CRLF: PLAIN.replaceAll('\n', '\r\n'),
    'UTF-16 from PowerShell': Buffer.from(`\uFEFF${PLAIN.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'big-endian UTF-16': Buffer.from(`\uFEFF${PLAIN}`, 'utf16le').swap16(),
    'quotes and comments': `---\n# Ours.\n${withUrl('"http://shelf:4000/graphql" # in Compose')}`,
    'a trailing slash': withUrl('http://shelf:4000/graphql/'),
    backslashes: PLAIN.replace('./shelf/', '.\\shelf\\'),
    'an empty version': PLAIN.replace('=2.14.4', ''),
    'a bare major version': PLAIN.replace('=2.14.4', '2'),
  }),
)('a file with %s reads the same', (_form, content) => {
  const folder = open(content);
  expect(folder.config().subgraphs).toEqual([
    {
      name: 'shelf',
      routingUrl: 'http://shelf:4000/graphql',
      schema: { kind: 'file', path: folder.path('shelf/schema.graphql') },
    },
  ]);
});

test.each([
  [variable('env.URL:-http://default'), { URL: 'http://given' }, 'http://given'],
  [variable('env.URL:-http://default:1/a'), {}, 'http://default:1/a'],
  [variable('env.URL:-http://default'), { URL: '' }, 'http://default'],
  [`http://${variable('env.HOST')}${variable('env.PORT')}/$$`, { HOST: 'shelf', PORT: '' }, 'http://shelf/$'],
  [variable('file.url.txt'), {}, 'http://from-file'],
  [variable('file.none.txt:-http://default'), {}, 'http://default'],
])('%s with %j is %s', (text, environment, url) => {
  const folder = open(withUrl(text));
  folder.write('url.txt', 'http://from-file\n');
  expect(folder.config(environment).subgraphs[0].routingUrl).toBe(url);
});

test.each([
  [withUrl(variable('env.URL')), ':4: URL is not set'],
  [withUrl(variable('URL')), `:4: ${variable('URL')} is not a variable`],
  [withUrl('http://$HOST'), ':4: $HOST is not a variable'],
  [withUrl('shelf:4000'), ':4: `subgraphs.shelf.routing_url` must be a URL'],
  [withUrl(''), ':3: `subgraphs.shelf` needs a `routing_url`'],
  [PLAIN.replace('routing_url', 'routingUrl'), ':4: `subgraphs.shelf.routingUrl` is not a known key'],
  [PLAIN.replace('    schema', '\tschema'), ':5: Tabs are not allowed'],
  [PLAIN.replace('=2.14.4', '1'), ':1: `federation_version` must be a version of Federation 2'],
  [
    PLAIN.replace('file: ./shelf/schema.graphql', 'graphref: a@b'),
    ':6: `subgraphs.shelf.schema.graphref` needs GraphOS',
  ],
  [`${PLAIN}  shelf: {}\n`, ':7: Map keys must be unique'],
  [Buffer.from(`${PLAIN}# café`, 'latin1'), ':7: this line is not UTF-8'],
  [PLAIN.replace('url: ', 'url:\u00a0'), ':4: this line has a no-break space'],
  [
    PLAIN.replace(/file: .*/, 'subgraph_url: http://a\n      introspection_headers:\n        key:'),
    ':8: `subgraphs.shelf.schema.introspection_headers.key` must be text',
  ],
  [`\`\`\`yaml\n${PLAIN}\`\`\``, ':1: this ``` is from a Markdown page'],
  ['', ':1: the file must hold `subgraphs`'],
])('fault %# names its file, line and cause', (content, message) => {
  expect(() => open(content).config()).toThrow(`supergraph.yaml${message}`);
});

test('a running subgraph is asked for its schema, with the headers given', async () => {
  const server = await stubServer(({ headers }) =>
    headers['x-subgraph-secret'] === 'open'
      ? { body: { data: { _service: { sdl: 'type Query { a: Int }' } } } }
      : { status: 401 },
  );
  onTestFinished(() => server.close());
  const folder = open(`subgraphs:
  shelf:
    schema:
      subgraph_url: ${server.origin}/graphql
      introspection_headers:
        x-subgraph-secret: ${variable('env.SECRET')}`);

  expect(await loadSubgraphs(folder.config({ SECRET: 'open' }))).toMatchObject([
    { url: `${server.origin}/graphql`, sdl: 'type Query { a: Int }' },
  ]);
  await expect(loadSubgraphs(folder.config({ SECRET: 'wrong' }))).rejects.toThrow(
    `cannot read the schema of shelf from ${server.origin}: it answered 401`,
  );
});

test('a schema file that is missing is named', async () => {
  await expect(loadSubgraphs(open(PLAIN).config())).rejects.toThrow(
    /schema of shelf: .*schema\.graphql does not exist/,
  );
});
