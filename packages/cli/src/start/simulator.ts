import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Simulator, SimulatorOptions } from '@backline/simulator';

/**
 * Starts the simulator on the media port that it last had with this data folder. Stored sample data holds the addresses
 * of its pictures and clips, so it is of use only while that port is to be had.
 */
export async function startSimulatorFor(dataFolder: string, options: SimulatorOptions): Promise<Simulator> {
  const { startSimulator } = await import('@backline/simulator');
  const file = join(dataFolder, 'simulator-port');
  const mediaPort = Number(await readFile(file, 'utf8').catch(() => '')) || undefined;
  const simulator = await startSimulator({ mediaPort, ...options }).catch(() => startSimulator(options));
  await writeFile(file, `${new URL(simulator.mediaOrigin).port}\n`);
  return simulator;
}
