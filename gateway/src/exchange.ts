import type { Warning } from '@backline/service';
import type { Client as Caller } from './core/client.ts';
import type { Freshness } from './freshness.ts';
import type { Admitted } from './operations/operation.ts';

export type FetchSource = 'network' | 'cache' | 'merged';

/** One line of `extensions.explain`. */
export interface FetchReport {
  subgraph: string;
  operation: string;
  /** How many distinct entity keys were sent. */
  entities: number | undefined;
  durationMs: number;
  cached: boolean;
  source: FetchSource;
  upstreamCalls: unknown[];
}

/** What is learnt about one operation on its way through the gateway. */
export class Exchange {
  readonly caller: Caller;
  readonly warnings: Warning[] = [];
  readonly setCookies: string[] = [];
  /** Present only when the caller asked for an explanation. */
  readonly fetches: FetchReport[] | undefined;
  /** Set once the operation has passed every check. */
  admitted: Admitted | undefined;
  /** Undefined until a subgraph has been asked. */
  freshness: Freshness | undefined;

  constructor(caller: Caller) {
    this.caller = caller;
    this.fetches = caller.wantsExplanation ? [] : undefined;
  }

  warn({ code, upstream }: Warning): void {
    const isKnown = this.warnings.some((known) => known.code === code && known.upstream === upstream);
    if (!isKnown) this.warnings.push({ code, upstream });
  }
}
