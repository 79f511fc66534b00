import { stubServer } from '@backline/service/testing';
import { expect, onTestFinished, test } from 'vitest';
import { Load } from '../gateways/load.ts';
import { startServer } from '../gateways/server-process.ts';
import { seededRandom, zipf } from '../support/random.ts';
import { median, percentile } from '../support/statistics.ts';

async function loadOn(...responses) {
  const server = await stubServer(() => (responses.length > 1 ? responses.shift() : responses[0]));
  onTestFinished(server.close);
  return new Load('peer', server.origin);
}
const good = { body: { data: { a: 1, b: 2 } } };
const calls = () => Array(30).fill({ body: '{}', headers: {} });

test('a run counts when every response has the same data, in any order', async () => {
  const load = await loadOn(good, { body: { data: { b: 2, a: 1 } } });
  expect(await load.runEach(calls())).toHaveLength(30);
});

test.each([
  ['other data', { body: { data: { a: 1, b: 3 } } }],
  ['errors', { body: { ...good.body, errors: [{ message: 'No.' }] } }],
  ['status 503', { ...good, status: 503 }],
])('one response with %s ends a run', async (fault, response) => {
  const load = await loadOn(good, good, response, good);
  await expect(load.runEach(calls())).rejects.toThrow(fault);
});

test('a call is settled once it has had the same answer twice, and one that never has ends the run', async () => {
  const refused = { body: { errors: [{ message: 'Later.' }] } };
  const call = { body: '{}', headers: {} };
  expect(await (await loadOn(refused, { body: { data: { a: 0 } } }, good)).settle([call])).toHaveLength(2);
  expect(call.data).toEqual(good.body.data);
  await expect((await loadOn(refused)).settle([call])).rejects.toThrow('Later.');
});

test('a field that writes change may have any value of its type', async () => {
  const liked = (likes) => ({ body: { data: { songs: [{ likes }] } } });
  const changing = () => Array(30).fill({ body: '{}', headers: {}, changingField: 'likes' });
  expect(await (await loadOn(liked(1), liked(2))).runEach(changing())).toHaveLength(30);
  await expect((await loadOn(liked(1), liked(null))).runEach(changing())).rejects.toThrow('other data');
});

test("Zipf's law gives rank n one nth of the first rank's draws", () => {
  const draw = zipf(2000, seededRandom(1));
  const counts = new Array(2000).fill(0);
  for (let n = 0; n < 200_000; n += 1) counts[draw()] += 1;
  for (const rank of [2, 5, 10]) expect((counts[rank - 1] * rank) / counts[0]).toBeCloseTo(1, 1);
});

test('percentiles and medians sort by value', () => {
  const samples = Array.from({ length: 100 }, (_, index) => 100 - index);
  expect([percentile(samples, 0.99), percentile(samples, 0.5), median(samples)]).toEqual([99, 50, 50.5]);
});

test.each([
  [`process.send({ type: 'refused', reason: 'Port in use.' }, () => process.exit(1))`, /code 1\.\nPort in use\./],
  [`console.error('Last words.'); process.kill(process.pid, 'SIGKILL')`, /SIGKILL\.\nLast words\./],
])('a server that does not start is reported with the cause: %s', async (script, cause) => {
  await expect(startServer({ args: ['-e', script], cwd: '.', environment: {}, onLine() {} })).rejects.toThrow(cause);
});
