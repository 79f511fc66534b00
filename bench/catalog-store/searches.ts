import type { Item } from '@backline/catalog/store';
import { seededRandom } from '../support/random.ts';
import { artistsWithWorks, WORDS } from './songs.ts';

type Song = Extract<Item, { kind: 'SONG' }>;

/** Texts by kind of search, about songs that both stores hold. Popular words come up as often as they do in titles. */
export function searchTexts(artists: number, count: number): Record<string, string[]> {
  const random = seededRandom(2);
  const songs = [...artistsWithWorks().take(artists)].flat().filter((item) => item.kind === 'SONG');
  const [latin, han] = [songs.filter(({ name }) => name < 'z'), songs.filter(({ name }) => name >= '\u4e00')];
  const pick = <Each>(items: Each[]): Each => items[Math.floor(random() * items.length)] as Each;
  const texts = (make: (song: Song) => string): string[] => Array.from({ length: count }, () => make(pick(latin)));
  const common = WORDS.slice(0, 20);
  return {
    'a title': texts(({ name }) => name),
    "an artist's name": texts(({ credit }) => credit),
    'a word of the title, then the artist': texts(({ name, credit }) => `${pick(name.split(' '))} ${credit}`),
    'the first three letters': texts(({ name }) => name.slice(0, 3)),
    'one of the 20 commonest words': texts(() => pick(common)),
    'two of those': texts(() => `${pick(common)} ${pick(common)}`),
    'three Han characters': texts(() => pick(han).name.slice(-3)),
    'a common word and an unknown one': texts(() => `${pick(common)} qq${pick(WORDS)}`),
    'a title with its words joined': texts(({ name }) => name.replaceAll(' ', '')),
    "an artist's name with a wrong letter": texts(({ credit }) => `${credit.slice(0, 2)}x${credit.slice(3)}`),
  };
}
