import { startSimulator, UPSTREAMS } from '@backline/simulator';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { valuesAt } from './support/ask.ts';
import { allRows, concerts, GENERATED_ARTISTS, QUERY_ROWS, runRow, shortfall } from './support/call-counts.ts';
import { openMusicStack } from './support/music-stack.ts';

const simulator = await startSimulator({ generatedArtists: GENERATED_ARTISTS });
afterAll(() => simulator.close());

async function coldStack(settings = {}) {
  const stack = await openMusicStack(simulator, settings);
  onTestFinished(() => stack.close());
  simulator.resetCalls();
  return stack;
}

const callsByUpstream = () => Object.fromEntries(UPSTREAMS.map((name) => [name, simulator.calls(name)]));

/** The same question in other words, none of which the gateway's own caches can answer. */
function rewordings({ query, variables }) {
  return [
    { query: query.replace('unit: C', 'unit: F'), variables: { ...variables, limit: variables.limit - 1 } },
    { query, variables: { ...variables, limit: 3 } },
    { query, variables: { ...variables, name: variables.name.toUpperCase() } },
    { query, variables: { ...variables, name: `  ${variables.name.toLowerCase()} ` } },
  ];
}

describe('from cold caches, with the default settings', () => {
  test.for(allRows(simulator.data))('$name', async (row) => {
    const { ask } = await coldStack(row.settings);
    if (row.before) await ask(row.before);
    simulator.resetCalls();

    expect(shortfall(row, await runRow(row, ask))).toBeUndefined();
    for (const target of new Set([...UPSTREAMS, ...Object.keys(row.atMost)])) {
      expect(simulator.calls(target), `calls to ${target}`).toBeLessThanOrEqual(row.atMost[target] ?? 0);
    }

    if (!QUERY_ROWS.includes(row)) return;
    simulator.resetCalls();
    expect(shortfall(row, await runRow(row, ask))).toBeUndefined();
    for (const operation of rewordings(row.operations[0])) {
      const answer = await ask(operation);
      expect(answer.errors).toBeUndefined();
      expect(valuesAt(answer, row.yields[0]).length).toBeGreaterThan(0);
    }
    expect(simulator.requests(), 'calls when asked again').toEqual([]);
  });

  test('the lyrics of 10 songs overlap when LRCLIB is slow, but only 4 at a time', async () => {
    const { ask } = await coldStack();
    const release = simulator.hold('lrclib');
    onTestFinished(release);
    const answer = ask({ query: '{ songs(name: "Blink-182", limit: 10) { lyrics } }' });
    await expect.poll(() => simulator.peakConcurrency('lrclib')).toBe(4);
    release();
    expect(valuesAt(await answer, 'songs.lyrics')).toHaveLength(10);
    expect(simulator.peakConcurrency('lrclib')).toBe(4);
  });

  test('100 clients cost what one does at every upstream, even with no help from the gateway', async () => {
    const settings = { MERGE_FETCHES: '0', FETCH_CACHE_MB: '0', REPLY_CACHE_MB: '0' };
    const operation = concerts('Blink-182');
    const alone = await (await coldStack(settings)).ask(operation);
    const callsOfOne = callsByUpstream();

    const { ask } = await coldStack(settings);
    const answers = await Promise.all(Array.from({ length: 100 }, () => ask(operation)));
    expect(valuesAt(alone, 'artists.events.weather')).toHaveLength(10);
    expect(answers).toEqual(Array(100).fill(alone));
    expect(callsByUpstream()).toEqual(callsOfOne);
  });
});
