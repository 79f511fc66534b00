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
    expect(judge(200, without('lyrics', 'weather')).fault).toMatch(/unexpected error/);
    expect(judge(200, { data: { song: { lyrics: null } } }).fault).toMatch(/song.lyrics is null/);
    expect(judge(503, { data: {} }).fault).toMatch(/status 503/);
  });

  const outage = { part: 'content', from: 10, to: 20, recoveryMs: 1 };
  const partial = { blamed: ['content'], sentAt: 11, endedAt: 12 };
  const writes = { acknowledged: 1, lost: 0, repeated: 0 };

  it.each([
    [true, 'only the dead part failed', outage, [partial], writes],
    [false, 'a part failed after its recovery', outage, [partial, { ...partial, sentAt: 21, endedAt: 22 }], writes],
    [false, 'a part never recovered', { ...outage, recoveryMs: undefined }, [partial], writes],
    [false, 'an outage went unnoticed', outage, [{ ...partial, blamed: [] }], writes],
    [false, 'a write was lost', outage, [partial], { ...writes, lost: 1 }],
  ])('passes (%s) when %s', (hasPassed, _when, oneOutage, replies, counts) => {
    expect(report([oneOutage], replies, counts).hasPassed).toBe(hasPassed);
  });
});
