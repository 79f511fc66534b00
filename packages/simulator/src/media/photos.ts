import { Random } from '../data/random.ts';
import type { Api } from '../http/api.ts';

/** A lit stage above a crowd, three wide by two high. */
function drawStage(seed: string, width: number): string {
  const random = new Random(seed);
  const hue = random.integer(0, 359);
  const colour = (shift: number, lightness: number): string => `hsl(${(hue + shift) % 360} 80% ${lightness}%)`;
  const beams = Array.from({ length: 7 }, (_, index) => {
    const [lamp, aim] = [90 + index * 120, random.integer(150, 750)];
    return `<path d="M${lamp} -10L${aim - 110} 600H${aim + 110}Z" fill="${colour(index * 14, 68)}" opacity=".24"/>`;
  });
  const count = random.integer(2, 4);
  const players = Array.from({ length: count }, (_, index) => {
    const place = `translate(${450 + (index - (count - 1) / 2) * 130} ${random.integer(235, 265)})`;
    const guitar =
      index % 2 === 0 ? '<path d="M-40 125L70 62" stroke-width="9"/><circle cx="-28" cy="118" r="26"/>' : '';
    return `<g transform="${place}"><circle r="23"/><rect x="-33" y="28" width="66" height="230" rx="28"/>${guitar}</g>`;
  });
  const crowd = Array.from({ length: 20 }, (_, index) => {
    const [x, y] = [index * 48 + random.integer(-8, 8), random.integer(520, 560)];
    return `<circle cx="${x}" cy="${y}" r="24"/><ellipse cx="${x}" cy="${y + 70}" rx="46" ry="52"/>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${Math.round((width * 2) / 3)}" viewBox="0 0 900 600">
<radialGradient id="glow"><stop stop-color="${colour(30, 58)}"/><stop offset="1" stop-color="${colour(0, 12)}"/></radialGradient>
<path d="M0 0H900V600H0Z" fill="url(#glow)"/>${beams.join('')}
<g fill="${colour(0, 7)}" stroke="${colour(0, 7)}">${players.join('')}<path d="M0 470H900V600H0Z"/></g>
<g fill="${colour(0, 15)}">${crowd.join('')}</g></svg>`;
}

/** Adds Commons's pictures to the media server, which is the one origin that the app loads sample images from. */
export function withPhotos(media: Api): Api {
  return {
    answer(request) {
      const [, artistId, width] = /^\/photos\/(\d+)\/(\d{1,4})px\.svg$/.exec(request.path) ?? [];
      if (!artistId) return media.answer(request);
      const headers = { 'content-type': 'image/svg+xml', 'cache-control': 'public, max-age=3600' };
      return { status: 200, body: drawStage(artistId, Number(width)), headers };
    },
  };
}
