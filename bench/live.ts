import { benchDelivery } from './live/delivery.ts';
import { benchSongPage } from './song-page.ts';
import { describeMachine } from './support/table.ts';

const benchmarks = process.argv.includes('--delivery-only') ? [benchDelivery] : [benchDelivery, benchSongPage];

console.log(describeMachine());
for (const benchmark of benchmarks) {
  const { report, isWithinTarget } = await benchmark();
  console.log(`\n${report}`);
  if (!isWithinTarget) process.exitCode = 1;
}
