import { parseArgs } from 'node:util';
import { MUSIC_KINDS, readText, STORE_CANDIDATES } from '@backline/catalog/store';
import { startPostgres } from '@backline/cli';
import { Connector, databaseSettings } from '@backline/service/postgres';
import { openRuntime } from '@backline/service/testing';
import { type FilledStore, fillStore } from './catalog-store/fill.ts';
import { searchTexts } from './catalog-store/searches.ts';
import { SONGS_PER_ARTIST } from './catalog-store/songs.ts';
import { median, percentile } from './support/statistics.ts';
import { describeMachine, figure, table } from './support/table.ts';

const TEXTS_PER_KIND = 40;
const ROUNDS = 3;

const { values } = parseArgs({ options: { songs: { type: 'string', default: '1000000' } } });
const songs = Number(values.songs);
if (!(songs >= 1000)) throw new Error('--songs must be 1000 or more.');

interface Sample {
  milliseconds: number;
  found: number;
}

async function search({ reads }: FilledStore, text: string): Promise<Sample> {
  const startedAt = performance.now();
  let found = 0;
  for (const kind of MUSIC_KINDS) found += (await reads.search(kind, readText(text), STORE_CANDIDATES)).length;
  return { milliseconds: performance.now() - startedAt, found };
}

/** Each text's best time in each store. The stores take turns, so that they meet the same noise. */
async function measure(stores: FilledStore[], texts: string[]): Promise<Sample[][]> {
  const best = stores.map((): Sample[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [place, text] of texts.entries()) {
      for (const [index, store] of stores.entries()) {
        const [sample, samples = []] = [await search(store, text), best[index]];
        if (sample.milliseconds < (samples[place]?.milliseconds ?? Infinity)) samples[place] = sample;
      }
    }
  }
  return best;
}

function line(name: string, [small = [], large = []]: Sample[][]): (string | number)[] {
  const [few, many] = [small, large].map((samples) => samples.map(({ milliseconds }) => milliseconds)) as [
    number[],
    number[],
  ];
  const found = [small, large].map((samples) => median(samples.map((sample) => sample.found)));
  const slow = [few, many].map((times) => percentile(times, 0.95));
  return [name, median(few), median(many), median(many) / median(few), ...slow, ...found];
}

const postgres = await startPostgres();
const runtime = await openRuntime(databaseSettings, { DATABASE_TIMEOUT_MS: '1800000' });
try {
  const admin = await new Connector(postgres.url, {}).connect();
  const stores: FilledStore[] = [];
  for (const [name, size] of Object.entries({ small: songs / 10, large: songs })) {
    await admin.query(`create database ${name}`);
    const store = await fillStore(runtime, Object.assign(new URL(postgres.url), { pathname: name }).href, size);
    console.log(`${figure(size)} songs, ${figure(store.items)} items in all: ${figure(store.bytes / 2 ** 20)} MB`);
    stores.push(store);
  }
  await admin.query('checkpoint');
  await admin.end();

  const all: Sample[][] = [[], []];
  const lines = [];
  for (const [name, texts] of Object.entries(searchTexts(songs / 10 / SONGS_PER_ARTIST, TEXTS_PER_KIND))) {
    const samples = await measure(stores, texts);
    for (const [index, each] of samples.entries()) all[index]?.push(...each);
    lines.push(line(name, samples));
  }
  const heading = ['Search', 'Tenth, ms', 'All, ms', 'Ratio', 'Tenth, p95', 'All, p95', 'Tenth, found', 'All, found'];
  console.log(`\nMedians of ${TEXTS_PER_KIND} texts, each the best of ${ROUNDS}. ${describeMachine()}\n`);
  console.log(table(heading, [...lines, line('every search', all)]));
} finally {
  await runtime.close();
  await postgres.close();
}
