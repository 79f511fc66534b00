import type { Album, LyricsKind } from './model.ts';

/**
 * Titles are separated by " | ", and discs by " || ". A duet is written "Title @Other Artist": the store credits it to
 * both, and its row carries the other's id. A date that is a number is so many days from today.
 */
export type AlbumEntry = [name: string, releaseDate: string | number, titles: string, quirks?: AlbumQuirks];

type AlbumQuirks = Partial<Pick<Album, 'edition' | 'withheld' | 'hidesVersions' | 'onlyIn' | 'notIn'>>;

export interface ArtistEntry {
  name: string;
  genre: string;
  albums: AlbumEntry[];
}

const act = (name: string, genre: string, ...albums: AlbumEntry[]): ArtistEntry => ({ name, genre, albums });

const SHORT_FUSE = 'Damn the Torpedo Boats | Overdraft | Landlord Blues | Fine Print';
const MINIATURES = Array.from({ length: 278 }, (_, index) => `Miniature No. ${index + 1}`).join(' | ');

/** The first seven are real acts, here for their names. Every other act is invented. */
// biome-ignore format: a line for each album
export const DISCOGRAPHY: ArtistEntry[] = [
  act('The Beatles', 'Rock',
    ['Abbey Road (Remastered)', '1969-09-26', "Come Together | Something | Oh! Darling | Octopus's Garden | Here Comes the Sun | Because | Sun King | Golden Slumbers | Carry That Weight | The End"],
    ['Abbey Road (2019 Mix)', '2019-09-27', 'Come Together (2019 Mix) | Something (2019 Mix) | Here Comes the Sun (2019 Mix)'],
    ['Let It Be', '1970-05-08', 'Two of Us - Remastered 2009 | Across the Universe - Remastered 2009 | Let It Be - Remastered 2009 | Get Back - Remastered 2009']),
  act('Blink-182', 'Alternative',
    ['Enema of the State', '1999-06-01', "Dumpweed | Don't Leave Me | Aliens Exist | Going Away to College | What's My Age Again? | Adam's Song | All the Small Things"],
    ['Take Off Your Pants and Jacket', '2001-06-12', 'First Date | The Rock Show | Stay Together for the Kids | Roller Coaster']),
  act('AC/DC', 'Hard Rock',
    ['Back In Black', '1980-07-25', 'Hells Bells | Shoot to Thrill | Back In Black | You Shook Me All Night Long | Have a Drink on Me | Shake a Leg'],
    ['High Voltage', '1976-04-30', 'The Jack | Live Wire | T.N.T. | High Voltage']),
  act('Florence + the Machine', 'Alternative',
    ['Lungs', '2009-07-03', 'Dog Days Are Over | Howl | Kiss with a Fist | Drumming Song | Cosmic Love | Between Two Lungs'],
    ['Ceremonials', '2011-10-28', 'Shake It Out | What the Water Gave Me | Never Let Me Go | No Light, No Light']),
  act('? and the Mysterians', 'Rock',
    ['96 Tears', '1966-11-01', "I Need Somebody | Stormy Monday | You're Telling Me Lies | Ten O'Clock | Set Aside | Up Side | Don't Tease Me | Why Me | Midnight Hour | 96 Tears"]),
  act('Sigur Rós', 'Alternative',
    ['Takk...', '2005-09-12', 'Glósóli | Hoppípolla | Sé lest | Sæglópur | Mílanó | Andvari'],
    ['Ágætis byrjun', '1999-06-12', 'Svefn-g-englar | Starálfur | Ný batterí | Olsen Olsen']),
  act('宇多田ヒカル', 'J-Pop',
    ['First Love', '1999-03-10', 'Automatic | In My Room | First Love | Never Let Go | Another Chance'],
    ['Fantôme', '2016-09-28', '道 | 花束を君に | 真夏の通り雨 | 人魚 | 桜流し']),

  act('The Paper Lighthouses', 'Rock',
    ['Salt & Signal', '2018-04-13', 'Sun on the Breakwater | Keeper of the Stairs | Foghorn Heart | Eleven Ships | Low Tide Love | Wreckers Road | Morse for Sorry'],
    ['Harbour Lights - EP', '2022-10-07', 'Ferry Home @Marigold Arcade | Rope and Rust | Foghorn Heart (Live at the Boathouse)']),
  act('Gravel Choir', 'Rock',
    ['Quarry Hymns', '2015-09-04', 'Dynamite Sunday | Dust in the Font | Forty Tons | Slate Grey Sun | Night Shift Psalm | The Long Haul Road'],
    ['Loose Chippings', '2021-02-19', 'Hard Shoulder | Tar and Feather | Detour (feat. Velvet Turbine) | Last Truck Out']),
  act('Velvet Turbine', 'Rock',
    ['Soft Machinery', '2020-06-26', 'Spin Me Slowly | Copper Wire Love | Blackout Waltz | Megawatt | Sun Through the Blades | Cooling Tower | Static Cling | Overload [Radio Edit] | Pylon Song | Off the Grid']),
  act('Wolves & Weathervanes', 'Rock',
    ['True North, Roughly', '2017-11-10', 'Which Way the Wind | Tin Rooster | Timberline | Howling Season | Barn Light | Midnight Sun Motel | Snow Fence | Pack Up | Gale Warning | Home by Thaw']),

  act('Marigold Arcade', 'Pop',
    ['Insert Coin', '2023-05-19', 'High Score Heart | Sun in My Pocket | Extra Life | Claw Machine Love | Two Player Summer | Neon Freckles | Continue?'],
    ['Bonus Round - EP', '2024-08-02', 'Ticket Stub | Photo Booth (feat. Peach Static) | Closing Time Carousel']),
  act('Peach Static', 'Pop',
    ['Fuzz', '2022-03-25', 'Sunburn Telephone | Sugar on the Dial | Call Me from the Pool | Soft Focus | Stone Fruit | Love in Mono | July, Again | Dance It Off @Lumen Drift | Sleepover | Fade to Pink']),
  act('The Sunday Postcards', 'Pop',
    ['Wish You Were Near', '2019-07-12', 'Second Class Stamp | Sun, Sea and Sorry | Deckchair | Return to Sender Street | Pier Pressure | Love from Lisbon'],
    ['Out of Season', '2025-01-17', 'Shutters Down | Rain on the Promenade | One More Night Bus | P.S.']),
  act('Café Électrique', 'Pop',
    ['Déjà Bu', '2021-09-17', 'Crème de la Nuit | Métro Boulot Disco | Soleil, Soleil Levant | Zinc | Château de Sucre | Après Minuit | Rendez-vous Manqué | Été Sans Fin | Pourboire | Fermé le Lundi']),
  act('Honey Almanac', 'Pop',
    ['A Year of Small Weather', '2024-03-08', 'January Kitchen | First Warm Day | Sunflower Arithmetic | Love, Approximately | Long Light | Harvest Moonwalk | Clocks Go Back | Frost on the Mailbox | Leap Day | Same Time Next Year']),

  act('Moth Radio', 'Alternative',
    ['Porch Light', '2016-10-21', 'Drawn to It | Wool Coat | Dead Air | Paper Sun | Night Frequency | Screen Door | Unknown | Either/Or | 100% Chance of Rain | Room #9']),
  act('The Quiet Cartographers', 'Alternative',
    ['Here Be Nothing', '2020-01-31', 'Contour Lines | Not to Scale | Where the Sun Folds | Blank Interior | Legend | You Are Here'],
    ['Errata', '2023-11-03', 'Phantom Island | River Moved | Trap Street | Home, Unmarked']),

  act('Lumen Drift', 'Electronic',
    ['Afterimage', '2021-04-16', 'Phosphor | Sun Dial Tone | Night Swim Protocol | Glass Elevator | Slow Photon | Love Latency'],
    ['Afterimage (Remixes)', '2022-01-14', 'Phosphor (Polar Modem Remix) | Halo Error | Blue Hour | Standby']),
  act('Polar Modem', 'Electronic',
    ['Handshake', '2018-12-07', 'Dial Up North | Packet Ice | Aurora Buffer | No Sun Till March | White Noise Whiteout | Ping | Carrier Lost | Permafrost Disco | Thaw.exe | Signal Home']),
  act('Null Island Disco', 'Electronic',
    ['Zero Zero', '2024-06-14', 'Buoy | Equator Strut | Default Location | Sun Directly Overhead | Meridian Love | Lost Property | Open Water | Rounding Error | Dance Like Nowhere | You Have Arrived']),
  act('Tape Garden', 'Electronic',
    ['Perennials', '2019-03-22', 'Moss Loop | Greenhouse Hiss | Late Sun, Wet Grass | Splice | Root Note | Night Pollinators | Rewind the Ivy | Seed Bank | Wow and Flutter | Compost']),

  act('The Blue Hour Quintet', 'Jazz',
    ['Last Set at the Lantern', '1998-05-15', "Coat Check | Sun Over Ninth Street | Brushes | A Table for One | Walking Home in Five | Nobody's Umbrella"],
    ['Encore', '2004-10-01', 'Chairs on Tables | Love, Rubato | Tip Jar Blues | Night Porter']),
  act('Alabaster Brass', 'Jazz',
    ['Parade Rest', '2012-02-17', 'Second Line, First Light | Mute Point | Valve Oil | Sun on the Bell | Slow March Home | Streetcar Shout | Rain Date | Low Brass Lullaby | Confetti Sweepers | Dismissed']),
  act('Trio Nocturno Azul', 'Jazz',
    ['Medianoche', '2016-08-12', 'Balcón | Café Frío | Luna de Papel | Tres Sillas | Último Tranvía | Niebla | Bolero del Faro | Azotea | Mañana Tal Vez | Before the Sun']),
  act('Slow Loris Orchestra', 'Jazz',
    ['No Hurry', '2022-09-09', 'Eventually | One Branch at a Time | Big Eyes Ballad | Night Canopy | Avoiding the Sun | Nap in B-flat | Fashionably Late | Tea Gone Cold @The Blue Hour Quintet | Almost There | Tomorrow, Then']),

  act('Corner Store Prophets', 'Hip-Hop/Rap',
    ['Exact Change', '2017-06-09', 'Open All Night | Sun Up, Shutters Up | Scratch Card | Aisle Three | Layaway Love | Bodega Cat'],
    ['Receipts', '2020-11-20', 'Paper or Plastic (feat. Metro Cipher) | Store Credit | Back in Five | Keep the Change']),
  act('Metro Cipher', 'Hip-Hop/Rap',
    ['End of the Line', '2019-10-18', 'Mind the Rap | Turnstile | Third Rail | No Sun Underground | Transfer @Corner Store Prophets | Rush Hour | Night Service | Local, Express | Busker | Last Stop Home']),
  act('Vinyl Orchard', 'Hip-Hop/Rap',
    ['Windfall', '2023-09-29', 'Crate Season | Sun-Warped | Low Hanging Loops | Graft | Cider Press | Needle and Seed | Love on the B-Side | Scarecrow Flow | Bushel | Run-Out Groove']),
  act('Rooftop Syntax', 'Hip-Hop/Rap',
    ['Run-On Sentences', '2025-04-11', 'Capital Letters | Fire Escape Plan | Comma, Drama | Water Tower Sun | Past Tense | Pigeon Post | Night School | Margins | Skyline Edit | Full Stop']),

  // What can be odd about a record.
  act('Christophe Brook', 'Folk',
    ['Stepping Stones', '2014-05-02', 'Mill Race | Watercress | Ford Ahead', { withheld: [2, 5] }]),
  act('Brook', 'Folk',
    ['Breakfast Table', '2012-03-09', 'Plum Pancakes | Marmalade Skyline | Egg Timer'],
    ['Breakfast Table (Live)', '2013-11-15', 'Plum Pancakes (Live) | Egg Timer (Live) | Damn Fine Coffee [Encore]', { hidesVersions: true }],
    ['Upstream, Downstream', '2017-08-25', 'Source | Shallows | Weir || Estuary | Sandbar | Open Sea']),
  act('Tenants Union', 'Punk',
    ['Short Fuse', '2024-10-04', SHORT_FUSE, { edition: 'explicit' }],
    ['Short Fuse', '2024-10-04', SHORT_FUSE, { edition: 'clean' }],
    ['Eviction Party - Single', '2025-02-14', 'Eviction Party', { edition: 'explicit' }]),
  act('Pocket Metronome Ensemble', 'Classical',
    ['Complete Miniatures', '2009-01-30', MINIATURES],
    ['Late Bagatelles', '2015-06-19', 'Bagatelle in Grey | Bagatelle in Green']),

  // Other scripts and storefronts, and new releases.
  act('Mio Hoshimi', 'J-Pop',
    ['Kitchen Constellations', '2023-04-21', '窓辺のやかん | Last Tram Home | 朝の洗濯物'],
    ['夜ふかし - Single', '2024-11-15', '夜ふかし', { onlyIn: 'JP' }],
    ['Export Edition - Single', '2025-03-07', 'Airmail Kettle', { notIn: 'JP' }]),
  act('紙燈樂隊', 'Mandopop',
    ['夜行', '2021-10-08', '燈下的飛蛾 | 雨後的車站']),
  act('Early Pressing', 'Folk',
    ['Acetate', -120, 'Lacquer | Lead-In'],
    ['Wet Ink - EP', -45, 'Gatefold | Inner Sleeve | Matrix Number'],
    ['White Label - Single', -6, 'White Label'],
    ['Street Date', 21, 'Embargo | Shrink Wrap']),
];

const LYRICS_BY_TITLE: Record<string, LyricsKind> = {
  'Wool Coat': 'plain',
  'Tin Rooster': 'plain',
  Deckchair: 'plain',
  'Screen Door': 'lyrics-ovh',
  'Either/Or': 'lyrics-ovh',
  '100% Chance of Rain': 'lyrics-ovh',
  'Room #9': 'lyrics-ovh',
  'Continue?': 'lyrics-ovh',
  'Gale Warning': 'lyrics-ovh',
  Brushes: 'instrumental',
  'Valve Oil': 'instrumental',
  'Moss Loop': 'instrumental',
  'Slow Photon': 'instrumental',
  'Dead Air': 'none',
  Unknown: 'none',
  Compost: 'none',
};

/** A few of the generated songs are on lyrics.ovh alone, and any other song that is not named has synced lyrics. */
export function lyricsKindOf(title: string): LyricsKind {
  return LYRICS_BY_TITLE[title] ?? (title.startsWith('Forgotten ') ? 'lyrics-ovh' : 'synced');
}

export const WITHOUT_TAB = new Set(['Dead Air', 'Unknown', 'Compost', 'Moss Loop', 'Ping', 'Turnstile']);
export const EXPLICIT = new Set(['Third Rail', 'Scratch Card', 'Comma, Drama']);
export const WITH_VIDEO = new Set(['Insert Coin', 'Salt & Signal']);

export const PODCASTS: [name: string, publisher: string][] = [
  ['Sun Up Sessions', 'Early Bird Audio'],
  ['Track by Track: The Beatles', 'Liner Notes Network'],
  ['Jazz After Closing', 'Lantern Radio'],
  ['Load In, Load Out', 'Roadcase Media'],
  ['The Rock Family Tree', 'Liner Notes Network'],
  ['Love Songs, Explained', 'Early Bird Audio'],
  ['Patch Notes: Making Electronic Music', 'Roadcase Media'],
  ['Sixteen Bars of Hip-Hop History', 'Lantern Radio'],
];
