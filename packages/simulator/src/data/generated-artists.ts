import type { AlbumEntry, ArtistEntry } from './discography.ts';
import { cycle, Random } from './random.ts';

const list = (words: string): string[] => words.trim().split(/\s+/);

const ADJECTIVES = list(`Amber Ashen Bashful Brazen Bronze Candid Cobalt Crimson Crooked Dapper Drowsy Eager Emerald
  Feral Fickle Gallant Gentle Gilded Hasty Hollow Humble Indigo Ivory Jaded Jolly Kindly Lanky Lilac Lucky Mellow
  Modest Nimble Ochre Olive Patient Plucky Quaint Restless Rowdy Scarlet Silver Sleepy Solemn Tawny Tender Umber
  Unruly Violet Wistful Zealous`);
const CREATURES = list(`Badgers Beavers Bison Camels Condors Coyotes Cranes Dingoes Dolphins Egrets Falcons Ferrets
  Finches Foxes Gazelles Geckos Herons Hornets Ibises Iguanas Jackals Kestrels Koalas Lemurs Llamas Lynxes Magpies
  Marmots Minnows Newts Ocelots Ospreys Otters Panthers Pelicans Puffins Quails Ravens Salmon Sparrows Starlings
  Stoats Tapirs Toucans Turtles Vipers Walruses Weasels Wombats Zebras`);
const OPENINGS = list(`Borrowed Broken Burning Careless Distant Drifting Empty Endless Faded Falling Familiar Forgotten
  Fragile Frozen Hidden Honest Little Lonely Narrow Nameless Northern Ordinary Painted Perfect Rising Rusted Secret
  Shallow Shining Silent Simple Sinking Southern Spinning Stolen Strange Sudden Tangled Tired Twisted Unfinished
  Upstairs Vacant Waking Wandering Wasted Weekend Western Winding Yellow`);
const THINGS = list(`Address Airport Anchor Apology Attic Avenue Balcony Bicycle Blanket Bridge Candle Canyon Ceiling
  Chimney Compass Curtain Diary Doorway Engine Envelope Feather Fountain Garage Hallway Highway Horizon Jacket Kettle
  Ladder Lantern Meadow Mirror Morning Notebook Ocean Orchard Pavement Pillow Promise Railway Ribbon Rumour Shadow
  Station Suitcase Thunder Tunnel Valley Whisper Window`);
const GENRES = ['Rock', 'Pop', 'Alternative', 'Electronic', 'Jazz', 'Hip-Hop/Rap'];
const SONGS_PER_ALBUM = 6;

function nameOf(index: number): string {
  const round = Math.floor(index / (ADJECTIVES.length * CREATURES.length));
  const name = `${cycle(ADJECTIVES, index)} ${cycle(CREATURES, Math.floor(index / ADJECTIVES.length))}`;
  return round === 0 ? name : `${name} ${round + 1}`;
}

/**
 * Acts with two albums of six songs, the last of each a duet. There are 2,500 possible titles, so in a large catalog
 * a title is shared by several acts, as real ones are.
 */
export function generateArtists(count: number): ArtistEntry[] {
  return Array.from({ length: count }, (_, index) => {
    const random = new Random(`artist ${index}`);
    const title = (): string => `${random.pick(OPENINGS)} ${random.pick(THINGS)}`;
    const album = (): AlbumEntry => {
      const guest = count > 1 ? ` @${nameOf((index + random.integer(1, count - 1)) % count)}` : '';
      const titles = Array.from({ length: SONGS_PER_ALBUM }, title).join(' | ') + guest;
      return [`Volume ${random.integer(1, 99)}`, `${random.integer(1990, 2025)}-06-01`, titles];
    };
    return { name: nameOf(index), genre: cycle(GENRES, index), albums: [album(), album()] };
  });
}
