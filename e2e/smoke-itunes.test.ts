import { HEADER } from '@backline/service';
import { startSimulator } from '@backline/simulator';
import { expect, onTestFinished, test } from 'vitest';
import { itunesChecks } from '../packages/cli/src/smoke/itunes-assumptions.ts';
import { openMusicStack } from './support/music-stack.ts';
import { queryAt } from './support/query.ts';

/** Each check's state, in order: combined search, combined look-up, several albums, long response. */
async function statesAt(url) {
  const answers = new Map();
  async function ask({ query, variables }) {
    const key = JSON.stringify([query, variables]);
    if (!answers.has(key)) answers.set(key, await queryAt(url)(query, variables, { [HEADER.explain]: '1' }));
    return answers.get(key);
  }
  const states = [];
  for (const { operation, followUp, verdict, evidence } of itunesChecks()) {
    const answer = await ask(followUp?.(await ask(operation)) ?? operation);
    expect(evidence(answer)).not.toEqual([]);
    states.push(verdict(answer)?.state ?? 'ok');
  }
  return states;
}

async function open(itunes) {
  const simulator = await startSimulator({ itunes });
  const stack = await openMusicStack(simulator);
  onTestFinished(() => stack.close().then(simulator.close));
  return { simulator, url: stack.url };
}

test("smoke confirms catalog's assumptions of iTunes in four calls, and not from what catalog holds", async () => {
  const { simulator, url } = await open({});
  expect(await statesAt(url)).toEqual(['ok', 'ok', 'ok', 'ok']);
  expect(simulator.calls('itunes')).toBe(4);
  expect(await statesAt(url)).toEqual(['ok', 'unchecked', 'unchecked', 'unchecked']);
});

test.for([
  [{ combinedEntities: 'refused' }, ['FAILED', 'FAILED', 'ok', 'ok']],
  [{ combinedEntities: 'first-only', maxLookupRows: 201 }, ['FAILED', 'FAILED', 'FAILED', 'FAILED']],
])('smoke sees through the fallbacks when iTunes is %o', async ([itunes, states]) => {
  expect(await statesAt((await open(itunes)).url)).toEqual(states);
});
