import { settings, startGateway } from '@backline/gateway';
import { openRuntime } from '@backline/service/testing';

// A gateway that tells its parent, on each message, the longest that its thread has been held since the last one.
// It counts CPU time between two ticks of a timer, so other work on the machine does not add to it.

const runtime = await openRuntime(settings, JSON.parse(process.argv[2] ?? '{}'), 'gateway');
const origin = await startGateway(runtime);

let before = process.threadCpuUsage();
let longestMs = 0;
function tick(): void {
  const { user, system } = process.threadCpuUsage(before);
  longestMs = Math.max(longestMs, (user + system) / 1000);
  before = process.threadCpuUsage();
}
setInterval(tick, 1);

process.on('message', () => {
  tick();
  process.send?.(longestMs);
  longestMs = 0;
});
process.on('disconnect', () => process.exit());
process.send?.(origin);
