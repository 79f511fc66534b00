import type { ApiRequest } from './api.ts';

export interface Call extends ApiRequest {
  host: string;
  /** When it came, in epoch milliseconds. */
  at: number;
  /** True until its response is complete or its connection is closed. */
  isOpen: boolean;
  /** Set when it ends, if a response was begun. */
  status?: number;
}

/** Counts go on past this, but a simulator that runs for days must not grow. */
const CALLS_KEPT = 10_000;

/** The calls to one host, or to one upstream's hosts together. */
export class CallLog {
  count = 0;
  inFlight = 0;
  peakInFlight = 0;
  recent: Call[] = [];

  begin(call: Call): void {
    this.count++;
    this.peakInFlight = Math.max(this.peakInFlight, ++this.inFlight);
    if (this.recent.push(call) >= 2 * CALLS_KEPT) this.recent = this.recent.slice(-CALLS_KEPT);
  }

  end(): void {
    this.inFlight--;
  }

  reset(): void {
    this.count = 0;
    this.peakInFlight = this.inFlight;
    this.recent = [];
  }
}
