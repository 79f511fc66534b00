import type { Log } from '../processes/log.ts';

const NOT_YET_LISTENING = /ECONNREFUSED|starting up|not yet accepting connections/;

/**
 * A service that starts beside PostgreSQL may find it not yet listening, and may say so only once it is. Neither that nor
 * its return is news while the stack starts.
 */
export function withoutEarlyOutage(log: Log, isStarting: () => boolean): Log {
  let wasEarly = false;
  return (entry) => {
    const { msg, reason } = entry;
    if (msg === 'The database is unavailable') wasEarly = isStarting() && NOT_YET_LISTENING.test(String(reason));
    if (!wasEarly || !/^The database is (unavailable|back)$/.test(msg)) log(entry);
  };
}
