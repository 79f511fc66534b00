import { expect, test } from 'vitest';
import { queueOf } from '../src/player/queue.ts';

const track = (id, more = {}) => ({ id, previewUrl: `https://example.com/${id}`, ...more });
const list = (...tracks) => ({ name: 'List', href: '/list', tracks });

test('songs with no preview are left out, and the chosen song stays the chosen one', () => {
  const tracks = [track('a', { previewUrl: null }), track('b'), track('c')];
  expect(queueOf(list(...tracks), tracks[2])).toMatchObject({ tracks: tracks.slice(1), index: 1 });
  expect(queueOf(list(...tracks))?.index).toBe(0);
  expect(queueOf(list(tracks[0]))).toBeUndefined();
});

test('a song that a playlist holds twice plays from the entry that was pressed', () => {
  const tracks = [track('a', { entryId: '1' }), track('a', { entryId: '2' })];
  expect(queueOf(list(...tracks), tracks[1])?.index).toBe(1);
});
