import { Refusal } from '../core/errors.ts';
import type { CapacityRuntime } from './settings.ts';

const SAMPLE_MS = 100;

/** Turns work away when the process already has more than it can finish. */
export class Capacity {
  readonly #settings: CapacityRuntime['settings'];
  readonly #refusal = new Refusal(503, 'OVERLOADED', 'The gateway is overloaded. Try again shortly.', {
    retryAfterSeconds: 1,
  });
  #running = 0;
  #delayMs = 0;

  constructor({ settings, metrics, onClose }: CapacityRuntime) {
    this.#settings = settings;
    metrics.gauge('backline_gateway_running_requests', 'Operations under way', [], () => [[{}, this.#running]]);
    let sampledAt = performance.now();
    let lastDelayMs = 0;
    const sampler = setInterval(() => {
      const delayMs = performance.now() - sampledAt - SAMPLE_MS;
      // One long pause, such as loading a supergraph, is not overload. Two in a row are.
      this.#delayMs = Math.min(delayMs, lastDelayMs);
      lastDelayMs = delayMs;
      sampledAt = performance.now();
    }, SAMPLE_MS).unref();
    onClose(() => clearInterval(sampler));
  }

  /** Takes a slot and returns the way to release it, to be called once. Throws a `Refusal` if there is none. */
  take(): () => void {
    const { MAX_CONCURRENT_REQUESTS, MAX_EVENT_LOOP_DELAY_MS } = this.#settings;
    const isLagging = MAX_EVENT_LOOP_DELAY_MS > 0 && this.#delayMs > MAX_EVENT_LOOP_DELAY_MS;
    if (isLagging || this.#running >= MAX_CONCURRENT_REQUESTS) throw this.#refusal;
    this.#running += 1;
    return () => {
      this.#running -= 1;
    };
  }
}
