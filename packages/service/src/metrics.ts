import type { StatsD } from 'hot-shots';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';

type Labels<Name extends string> = Record<Name, string>;
export type GaugeReading<Name extends string> = [labels: Labels<Name>, value: number];

const DURATION_BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 5, 15];
const STATSD_FLUSH_MS = 1000;
const STATSD_GAUGE_INTERVAL_MS = 10_000;

/**
 * Each figure goes to Prometheus, and to StatsD when it is configured. Asking twice for one name gives the same
 * metric. Callers keep label values bounded.
 */
export class Metrics {
  readonly registry = new Registry();
  readonly #gauges = new Map<string, (() => GaugeReading<string>[])[]>();
  #statsd: StatsD | undefined;
  #gaugeTimer: NodeJS.Timeout | undefined;

  constructor(service: string) {
    this.registry.setDefaultLabels({ service });
  }

  async sendToStatsd(url: string, service: string, errorHandler: (error: Error) => void): Promise<void> {
    const { StatsD } = await import('hot-shots');
    const { hostname, port } = new URL(url);
    this.#statsd = new StatsD({
      host: hostname,
      port: Number(port || 8125),
      globalTags: { service },
      maxBufferSize: 1400,
      bufferFlushInterval: STATSD_FLUSH_MS,
      cacheDns: true,
      errorHandler,
    });
    this.#gaugeTimer = setInterval(() => this.#sendGauges(), STATSD_GAUGE_INTERVAL_MS).unref();
  }

  counter<Name extends string>(
    name: string,
    help: string,
    labelNames: readonly Name[],
  ): (labels: Labels<Name>, by?: number) => void {
    const known = this.registry.getSingleMetric(name);
    const counter =
      known instanceof Counter ? known : new Counter({ name, help, labelNames, registers: [this.registry] });
    return (labels, by = 1) => {
      counter.inc(labels, by);
      this.#statsd?.increment(name, by, labels);
    };
  }

  /** Takes milliseconds. Prometheus gets seconds, as is its custom, so end `name` in `_seconds`. */
  duration<Name extends string>(
    name: string,
    help: string,
    labelNames: readonly Name[],
  ): (labels: Labels<Name>, milliseconds: number) => void {
    const known = this.registry.getSingleMetric(name);
    const histogram =
      known instanceof Histogram
        ? known
        : new Histogram({ name, help, labelNames, buckets: DURATION_BUCKETS, registers: [this.registry] });
    const timerName = name.replace(/_seconds$/, '');
    return (labels, milliseconds) => {
      histogram.observe(labels, milliseconds / 1000);
      this.#statsd?.timing(timerName, milliseconds, labels);
    };
  }

  /** `read` is called each time the figure is collected. */
  gauge<Name extends string>(
    name: string,
    help: string,
    labelNames: readonly Name[],
    read: () => GaugeReading<Name>[],
  ): void {
    const known = this.#gauges.get(name);
    if (known) return void known.push(read);
    const readers: (() => GaugeReading<string>[])[] = [read];
    this.#gauges.set(name, readers);
    new Gauge<string>({
      name,
      help,
      labelNames,
      registers: [this.registry],
      collect() {
        this.reset();
        for (const [labels, value] of readers.flatMap((reader) => reader())) this.set(labels, value);
      },
    });
  }

  async close(): Promise<void> {
    clearInterval(this.#gaugeTimer);
    this.#sendGauges();
    await new Promise((resolve) => (this.#statsd ? this.#statsd.close(resolve) : resolve(undefined)));
  }

  #sendGauges(): void {
    if (!this.#statsd) return;
    for (const [name, readers] of this.#gauges) {
      for (const [labels, value] of readers.flatMap((reader) => reader())) this.#statsd.gauge(name, value, labels);
    }
  }
}
