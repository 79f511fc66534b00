import { randomInt } from 'node:crypto';

const MOODS = ['Mellow', 'Electric', 'Velvet', 'Golden', 'Midnight', 'Cosmic', 'Quiet', 'Restless', 'Neon', 'Dusty'];
const INSTRUMENTS = ['Cello', 'Banjo', 'Oboe', 'Snare', 'Synth', 'Sitar', 'Tuba', 'Marimba', 'Fiddle', 'Theremin'];
const BAR_POSITIONS = [16, 24, 32, 40, 48];

function pick(words: readonly string[]): string | undefined {
  return words[randomInt(words.length)];
}

/** The bars of a level meter, on a colour. */
function randomAvatar(): string {
  const bars = BAR_POSITIONS.map((x) => {
    const reach = randomInt(3, 17);
    return `M${x} ${32 - reach}v${reach * 2}`;
  });
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">' +
    `<rect width="64" height="64" fill="hsl(${randomInt(360)},55%,42%)"/>` +
    `<path d="${bars.join('')}" stroke="#fff" stroke-width="5" stroke-linecap="round"/></svg>`;
  return `data:image/svg+xml;base64,${btoa(svg)}`;
}

/** Drawn by chance alone, so that nobody can work back from it to an address. */
export function defaultProfile(): { name: string; avatarUrl: string } {
  return { name: `${pick(MOODS)} ${pick(INSTRUMENTS)} ${randomInt(10, 100)}`, avatarUrl: randomAvatar() };
}
