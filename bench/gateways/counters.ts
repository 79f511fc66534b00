/** The sum of a Prometheus metric's series that have `label`, such as `outcome="hit"`. */
export type Counters = (name: string, label?: string) => number;

export async function readCounters(urls: readonly string[]): Promise<Counters> {
  const texts = await Promise.all(urls.map(async (url) => (await fetch(url)).text()));
  const lines = texts.flatMap((text) => text.split('\n'));
  return (name, label = '') =>
    lines
      .filter((line) => line.startsWith(`${name}{`) && line.includes(label))
      .reduce((sum, line) => sum + Number(line.slice(line.lastIndexOf(' '))), 0);
}
