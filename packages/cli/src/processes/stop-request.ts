/** Aborts on the first signal. Later ones change nothing, as npm and the terminal each pass on the same Ctrl-C. */
export function stopRequest(): AbortSignal {
  const controller = new AbortController();
  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, () => controller.abort());
  if (process.send && !process.connected) controller.abort();
  // A closed terminal or pipe must not cut the orderly stop short.
  process.stdout.on('error', () => {});
  return controller.signal;
}
