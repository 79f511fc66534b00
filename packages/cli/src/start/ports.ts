import { createServer } from 'node:net';
import { freePort, listen } from '@backline/service';

/** Hands out ports ahead of the processes that will listen on them, so that all can start at once. */
export class Ports {
  readonly #given = new Set<number>();

  /** Refuses a port that is taken. Port 0 takes a free one. */
  async claim(port: number, host: string): Promise<{ port: number; origin: string }> {
    const probe = createServer((socket) => socket.destroy());
    const origin = await listen(probe, port, host);
    await new Promise((resolve) => probe.close(resolve));
    const claimed = Number(origin.split(':').at(-1));
    this.#given.add(claimed);
    return { port: claimed, origin };
  }

  async next(): Promise<number> {
    const port = await freePort();
    if (this.#given.has(port)) return this.next();
    this.#given.add(port);
    return port;
  }
}
