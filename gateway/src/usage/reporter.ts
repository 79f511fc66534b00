import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { StartupError, toError } from '@backline/service';
import { poll } from '../core/poll.ts';
import { callRegistry, GATEWAY_NAME, StatusError } from '../registry/http.ts';
import type { RegistryRuntime } from '../registry/settings.ts';
import { Tally, type Use } from './tally.ts';

const REPORT_EVERY_MS = 5000;
/** A report leaves early at this size, so a client that invents operations crowds out nobody's. */
const REPORT_BYTES = 1024 * 1024;
/** What may wait for a receiver that is down, compressed. The oldest reports go first. */
const BACKLOG_BYTES = 4 * 1024 * 1024;

/** Reports are compressed off the thread, and count at their full size until then. */
interface Waiting {
  body: Promise<Buffer>;
  bytes: number;
  requests: number;
}

/** Sends Apollo's usage reports. A request only adds to a count, so it never waits for the receiver. */
export class UsageReporter {
  readonly #runtime: RegistryRuntime;
  readonly #url: string;
  readonly #count: (labels: { outcome: 'sent' | 'dropped' }, requests: number) => void;
  readonly #backlog: Waiting[] = [];
  #tally = new Tally();
  #sending: Promise<void> | undefined;
  #isFailing = false;

  private constructor(runtime: RegistryRuntime, origin: string) {
    this.#runtime = runtime;
    this.#url = `${origin.replace(/\/api\/ingress\/traces$/, '')}/api/ingress/traces`;
    this.#count = runtime.metrics.counter('backline_gateway_usage_total', 'Requests in usage reports', ['outcome']);
    runtime.onClose(async () => {
      // A send that is under way may fail, and leave the rest waiting.
      await this.#sending;
      await this.#flush();
    });
    poll(
      runtime,
      () => REPORT_EVERY_MS,
      () => this.#flush(),
    );
  }

  /** Undefined unless the operator has given an address. */
  static start(runtime: RegistryRuntime): UsageReporter | undefined {
    const { APOLLO_USAGE_REPORTING_INGRESS_URL: url, APOLLO_KEY, APOLLO_GRAPH_REF } = runtime.settings;
    if (!url) return undefined;
    if (APOLLO_KEY && APOLLO_GRAPH_REF) return new UsageReporter(runtime, url);
    throw new StartupError('The setting APOLLO_USAGE_REPORTING_INGRESS_URL needs APOLLO_KEY and APOLLO_GRAPH_REF.');
  }

  record(use: Use): void {
    this.#tally.add(use);
    if (this.#tally.bytes > REPORT_BYTES) void this.#flush();
  }

  #flush(): Promise<void> {
    if (this.#tally.requests > 0) this.#closeReport();
    this.#sending ??= this.#sendBacklog().finally(() => {
      this.#sending = undefined;
    });
    return this.#sending;
  }

  #closeReport(): void {
    const { requests } = this.#tally;
    const graphRef = this.#runtime.settings.APOLLO_GRAPH_REF;
    const encoded = this.#tally.encode({ graphRef, hostname: GATEWAY_NAME, agentVersion: 'backline' });
    this.#tally = new Tally();
    const body = promisify(gzip)(encoded).then((compressed) => {
      report.bytes = compressed.length;
      // A short result is a view of zlib's much larger buffer.
      return Buffer.from(compressed);
    });
    const report: Waiting = { body, bytes: encoded.length, requests };
    this.#backlog.push(report);
    while (this.#backlog.reduce((sum, { bytes }) => sum + bytes, 0) > BACKLOG_BYTES) {
      this.#count({ outcome: 'dropped' }, this.#backlog.shift()?.requests ?? 0);
    }
  }

  async #sendBacklog(): Promise<void> {
    const { settings, logger } = this.#runtime;
    const headers = {
      'x-api-key': settings.APOLLO_KEY ?? '',
      'content-type': 'application/protobuf',
      'content-encoding': 'gzip',
    };
    for (let report = this.#backlog.shift(); report; report = this.#backlog.shift()) {
      try {
        await callRegistry(this.#url, { body: await report.body, headers });
        this.#count({ outcome: 'sent' }, report.requests);
        this.#isFailing = false;
      } catch (error) {
        if (!this.#isFailing) logger.warn({ event: 'usage-failed' }, `Cannot report usage: ${toError(error).message}`);
        this.#isFailing = true;
        const isRefusedForGood = error instanceof StatusError && error.status < 500 && error.status !== 429;
        if (!isRefusedForGood) return void this.#backlog.unshift(report);
        this.#count({ outcome: 'dropped' }, report.requests);
      }
    }
  }
}
