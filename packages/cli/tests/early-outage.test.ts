import { expect, it } from 'vitest';
import { withoutEarlyOutage } from '../src/start/early-outage.ts';

const REFUSED = 'connect ECONNREFUSED 127.0.0.1:5432';
const WHOLE_OUTAGE = ['The database is unavailable', 'Something else', 'The database is back'];

it.each([
  { reason: REFUSED, isStarting: true, shown: ['Something else'] },
  { reason: 'the database system is starting up', isStarting: true, shown: ['Something else'] },
  { reason: 'password authentication failed', isStarting: true, shown: WHOLE_OUTAGE },
  { reason: REFUSED, isStarting: false, shown: WHOLE_OUTAGE },
])('logs $shown for $reason when isStarting is $isStarting', ({ reason, isStarting, shown }) => {
  const seen = [];
  const log = withoutEarlyOutage(
    ({ msg }) => seen.push(msg),
    () => isStarting,
  );
  for (const msg of WHOLE_OUTAGE) log({ service: 'profiles', level: 'warn', msg, reason });
  expect(seen).toEqual(shown);
});
