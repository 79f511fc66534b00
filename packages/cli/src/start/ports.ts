import { createServer } from 'node:net';
import { listen } from '@backline/service';

/** Hands out ports ahead of the processes that will listen on them, so that all can start at once. */
export class Ports {
  readonly #given = new Set<number>();

  /** Refuses a port that is taken. Port 0 takes a free one. */
  async claim(port: number, host: string): Promise<{ port: number; origin: string }> {
    const probe = createServer((socket) => socket.destroy());
    const origin = await listen(probe, port, host);
    await new Promise((resolve) => probe.close(resolve));
    const claimed = Number(origin.split(':').at(-1));
    if (port === 0 && this.#given.has(claimed)) return this.claim(port, host);
    this.#given.add(claimed);
    return { port: claimed, origin };
  }

  async next(): Promise<number> {
    return (await this.claim(0, '127.0.0.1')).port;
  }
}
