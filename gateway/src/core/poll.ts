import type { Runtime } from '@backline/service';

/** Looks again and again until the runtime closes. Each wait starts when a look ends, and a look must not reject. */
export function poll({ onClose }: Pick<Runtime, 'onClose'>, waitMs: () => number, look: () => Promise<void>): void {
  let timer: NodeJS.Timeout | undefined;
  function wait(): void {
    timer = setTimeout(async () => {
      await look();
      if (timer) wait();
    }, waitMs()).unref();
  }
  wait();
  onClose(() => {
    clearTimeout(timer);
    timer = undefined;
  });
}
