import type { ClientOperation, Traffic } from '@backline/checks';
import { count } from '@backline/checks/report';
import type { Store } from '../store/index.ts';

/** Which usage counts. */
export interface Period {
  hours?: number | undefined;
  /** An operation that was sent less often is passed over. */
  leastRequests?: number | null | undefined;
  /** The same, as a share of all requests. */
  leastShare?: number | null | undefined;
}

const WEEK_IN_HOURS = 7 * 24;

function describe(hours: number): string {
  const seconds = Math.round(hours * 3600);
  const units = { day: 86_400, hour: 3600, minute: 60 };
  const [unit, length] = Object.entries(units).find(([, length]) => seconds % length === 0) ?? ['second', 1];
  return `the last ${count(seconds / length, unit)}`;
}

/** What clients rely on in a variant: the operations that they sent in the period, and the safelist. */
export async function trafficOf({ usage, safelists }: Store, ref: string, period: Period = {}): Promise<Traffic> {
  const { leastRequests, leastShare } = period;
  const hours = Math.min(period.hours ?? WEEK_IN_HOURS, usage.hoursKnown);
  const [sent, listings] = await Promise.all([usage.operationsSent(ref, hours), safelists.all(ref)]);
  const requestsOf = ({ uses }: ClientOperation): number => uses.reduce((sum, { requests }) => sum + requests, 0);
  const total = sent.reduce((sum, one) => sum + (one.kind === 'field' ? 0 : requestsOf(one)), 0);
  const least = Math.max(leastRequests ?? 0, (leastShare ?? 0) * total);
  return {
    period: describe(hours),
    hasUsage: sent.length > 0,
    operations: [
      ...sent.filter((operation) => requestsOf(operation) >= least),
      ...listings.map(
        ({ id, name, body }): ClientOperation => ({ kind: 'safelisted', id, name, text: body, uses: [] }),
      ),
    ],
  };
}
