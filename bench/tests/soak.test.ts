import { describe, expect, it } from 'vitest';
import { judge } from '../soak/judge.ts';
import { report } from '../soak/report.ts';

const without = (field, service) => ({
  data: { song: { [field]: null } },
  errors: [{ message: 'Down.', path: ['song', field], extensions: { code: 'SUBGRAPH_UNAVAILABLE', service } }],
});

describe('the soak', () => {
  it('blames a dead service for its own field, and accepts nothing else that is missing', () => {
    expect(judge(200, without('lyrics', 'content'))).toEqual({ blamed: ['content'] });
    expect(judge(200, without('lyrics', 'weather')).mistake).toMatch(/unexpected error/);
    expect(judge(200, { data: { song: { lyrics: null } } }).mistake).toMatch(/song.lyrics is null/);
    expect(judge(503, { data: {} }).mistake).toMatch(/status 503/);
  });

  it('holds what did answer to its healthy value', () => {
    const healthy = { song: { lyrics: 'La', dates: [1, 2] } };
    const mistakeIn = (song) => judge(200, { data: { song } }, healthy).mistake;
    expect(mistakeIn(healthy.song)).toBeUndefined();
    expect(mistakeIn({ lyrics: 'Da', dates: [1, 2] })).toMatch(/song.lyrics is not/);
    expect(mistakeIn({ lyrics: 'La', dates: [] })).toMatch(/song.dates is not/);
  });

  const outage = { component: 'content', fault: 'kill', from: 10, to: 20, recoveryMs: 1 };
  const partial = { blamed: ['content'], sentAt: 11, endedAt: 12 };
  const slow = { ...partial, endedAt: 16_000 };
  const writes = { acknowledged: 1, lost: 0, repeated: 0 };

  it.each([
    [true, 'only the dead component failed', outage, [partial], writes],
    [
      false,
      'a component failed after its recovery',
      outage,
      [partial, { ...partial, sentAt: 21, endedAt: 22 }],
      writes,
    ],
    [false, 'a component never recovered', { ...outage, recoveryMs: undefined }, [partial], writes],
    [false, 'an outage went unnoticed', outage, [{ ...partial, blamed: [] }], writes],
    [false, 'a killed component held a request up', outage, [slow], writes],
    [true, 'a frozen one did, within the deadline', { ...outage, fault: 'freeze' }, [slow], writes],
    [false, 'a write was lost', outage, [partial], { ...writes, lost: 1 }],
  ])('passes (%s) when %s', (hasPassed, _when, oneOutage, responses, counts) => {
    expect(report([oneOutage], responses, counts).hasPassed).toBe(hasPassed);
  });
});
