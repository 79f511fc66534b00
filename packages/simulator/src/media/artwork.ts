import { cycle, Random } from '../data/random.ts';
import { bareTitle } from '../data/text.ts';

export interface Cover {
  id: number;
  title: string;
  credit: string;
}

/** From darkest to lightest. */
type Palette = [string, string, string, string, string];
type Motif = (random: Random, palette: Palette) => string;

const PALETTES: Palette[] = [
  ['#1d1240', '#6b2d7b', '#e2506a', '#ff9b54', '#ffe8b0'],
  ['#06283d', '#0f6680', '#2fb3a5', '#f2c14e', '#fdf6e3'],
  ['#1b1b1f', '#7a1f2b', '#d9412f', '#f0a35e', '#f6ead7'],
  ['#10243e', '#2c4f9e', '#6d8ff0', '#f7a8c4', '#fff1f2'],
  ['#12261e', '#2e5e45', '#7fa85b', '#e9c46a', '#f8f3dc'],
  ['#14102b', '#4326a8', '#c13bd6', '#38d9e6', '#eafcff'],
  ['#2b1a17', '#8a4630', '#d98452', '#8fc1b5', '#fbeedb'],
];

const times = (count: number, draw: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => draw(index)).join('');
const circle = (x: number, y: number, radius: number, fill: string): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}"/>`;

const sunset: Motif = (random, [dark, deep, mid, bright, light]) => {
  const hill = (index: number): string => {
    const y = (): number => 330 + index * 62 + random.integer(-45, 45);
    const fill = cycle([mid, deep, dark], index);
    return `<path d="M0 ${y()}C120 ${y()} 200 ${y()} 300 ${y()}S500 ${y()} 600 ${y()}V600H0Z" fill="${fill}"/>`;
  };
  const x = random.integer(190, 410);
  const halo = times(3, (ring) => `<g opacity=".16">${circle(x, 250, 150 + ring * 48, bright)}</g>`);
  return halo + circle(x, 250, 112, light) + times(3, hill);
};

const ripples: Motif = (random, palette) => {
  const [x, y] = [random.integer(200, 400), random.integer(170, 270)];
  const drift = random.integer(-9, 9);
  return times(11, (ring) => circle(x + ring * drift, y - ring * 4, 400 - ring * 36, cycle(palette, ring + 4)));
};

const tiles: Motif = (random, palette) =>
  times(16, (index) => {
    const [back, front] = random.shuffle(palette);
    const shape = random.pick(['M0 0H150A150 150 0 0 1 0 150Z', 'M0 150A75 75 0 0 1 150 150Z', 'M0 0L150 150H0Z']);
    const place = `translate(${(index % 4) * 150} ${Math.floor(index / 4) * 150}) rotate(${random.integer(0, 3) * 90} 75 75)`;
    return `<g transform="${place}"><path d="M0 0H150V150H0Z" fill="${back}"/><path d="${shape}" fill="${front}"/></g>`;
  });

const waves: Motif = (random, palette) => {
  const [lift, dip] = [random.integer(70, 170), random.integer(40, 150)];
  return times(9, (index) => {
    const y = 20 + index * 58;
    const path = `M0 ${y}C170 ${y - lift} 330 ${y + dip + index * 9} 600 ${y - 50}V600H0Z`;
    return `<path d="${path}" fill="${cycle(palette.toReversed(), index)}"/>`;
  });
};

const equalizer: Motif = (random, palette) =>
  times(13, (index) => {
    const height = 50 + Math.round(Math.sin(((index + 0.5) / 13) * Math.PI) * random.integer(110, 330));
    const box = `x="${46 + index * 40}" y="${250 - height / 2}" width="28" height="${height}"`;
    return `<rect ${box} rx="14" fill="${cycle(palette.slice(2), index)}"/>`;
  });

const rays: Motif = (random, [dark, , mid, bright, light]) => {
  const [x, y] = [random.integer(220, 380), random.integer(200, 260)];
  const ray = (index: number): string =>
    `<path d="M0 0L800 -105V105Z" transform="translate(${x} ${y}) rotate(${index * 30})" fill="${cycle([mid, bright], index)}"/>`;
  return times(12, ray) + circle(x, y, 128, dark) + circle(x, y, 48, light) + circle(x, y, 7, dark);
};

const MOTIFS = [sunset, ripples, tiles, waves, equalizer, rays];

function escapeXml(text: string): string {
  return text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A cover as SVG, which is sharp at any size. */
export function drawCover({ id, title, credit }: Cover, side: number): string {
  const palette = cycle(PALETTES, id);
  const [dark, deep, , , light] = palette;
  const name = bareTitle(title);
  const fontSize = Math.min(54, Math.floor(840 / name.length));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}" viewBox="0 0 600 600">
<linearGradient id="sky" x2="0" y2="1"><stop stop-color="${dark}"/><stop offset=".7" stop-color="${deep}"/></linearGradient>
<linearGradient id="shade" x2="0" y2="1"><stop offset=".55" stop-color="${dark}" stop-opacity="0"/><stop offset=".86" stop-color="${dark}" stop-opacity=".94"/></linearGradient>
<path d="M0 0H600V600H0Z" fill="url(#sky)"/>
${cycle(MOTIFS, id)(new Random(id), palette)}
<path d="M0 0H600V600H0Z" fill="url(#shade)"/>
<g fill="${light}" font-family="Helvetica Neue, Helvetica, Arial, sans-serif">
<text x="40" y="524" font-size="${fontSize}" font-weight="700">${escapeXml(name)}</text>
<text x="41" y="562" font-size="19" letter-spacing="4" opacity=".85">${escapeXml(credit.toUpperCase())}</text>
</g></svg>`;
}
