import type { SampleData } from '../data/model.ts';
import { type Api, type ApiResponse, NOT_FOUND, text } from '../http/api.ts';
import { type Cover, drawCover } from './artwork.ts';
import { recordPreview } from './preview.ts';

const PUBLIC = { 'access-control-allow-origin': '*', 'cache-control': 'public, max-age=3600' };

/** Browsers cannot seek in audio unless its server honours `Range`. */
function audio(file: Buffer, range = ''): ApiResponse {
  const headers = { ...PUBLIC, 'content-type': 'audio/wav', 'accept-ranges': 'bytes' };
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(range) ?? [];
  if (!from && !to) return { status: 200, body: file, headers };
  const first = from ? Number(from) : Math.max(file.length - Number(to), 0);
  const last = Math.min(from && to ? Number(to) : Infinity, file.length - 1);
  if (first > last) return { status: 416, body: '', headers: { 'content-range': `bytes */${file.length}` } };
  const part = { 'content-range': `bytes ${first}-${last}/${file.length}` };
  return { status: 206, body: file.subarray(first, last + 1), headers: { ...headers, ...part } };
}

/** Stands in for the store's image and audio servers. */
export function media({ albums, podcasts, songs }: SampleData): Api {
  const covers: Cover[] = [
    ...albums.map(({ id, name, artist }) => ({ id, title: name, credit: artist.name })),
    ...podcasts.map(({ id, name, publisher }) => ({ id, title: name, credit: publisher })),
  ];
  return {
    answer({ path, headers }) {
      if (path === '/healthz' || path === '/readyz') return text('ok');
      const [, coverId, side] = /^\/artwork\/(\d+)\/(\d{1,4})x\2bb\.svg$/.exec(path) ?? [];
      const cover = covers.find(({ id }) => id === Number(coverId));
      if (cover) {
        return {
          status: 200,
          body: drawCover(cover, Number(side)),
          headers: { ...PUBLIC, 'content-type': 'image/svg+xml' },
        };
      }
      const songId = Number(/^\/previews\/(\d+)\.wav$/.exec(path)?.[1]);
      return songs.some(({ id }) => id === songId) ? audio(recordPreview(songId), headers.range) : NOT_FOUND;
    },
  };
}
