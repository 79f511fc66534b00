/** Settles as `work` does, or fails at `deadline` (epoch milliseconds). The work goes on, as others may share it. */
export function byDeadline<Result>(work: Promise<Result>, deadline: number, onLate: () => Error): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(onLate()), Math.max(deadline - Date.now(), 0));
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
