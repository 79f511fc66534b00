/** Until it is disposed of, `skip` moves both of this process's clocks forward. Timers still take real time. */
export function skippingClock(): Disposable & { skip(milliseconds: number): void } {
  const [wall, steady] = [Date.now, performance.now.bind(performance)];
  let skippedMs = 0;
  Date.now = () => wall() + Math.floor(skippedMs);
  performance.now = () => steady() + skippedMs;
  return {
    skip(milliseconds) {
      skippedMs += milliseconds;
    },
    [Symbol.dispose]() {
      Date.now = wall;
      performance.now = steady;
    },
  };
}
