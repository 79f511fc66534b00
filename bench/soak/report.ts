import { percentile } from '../support/statistics.ts';
import { figure, table } from '../support/table.ts';
import { DEADLINE_MS, type Reply, type Writes } from './load.ts';
import type { Part } from './site.ts';

export interface Outage {
  part: Part;
  /** From the kill until every field and subscription was seen to work again. */
  from: number;
  to: number;
  /** From the part's return until then. Undefined if that never came. */
  recoveryMs: number | undefined;
}

function overlaps({ sentAt, endedAt }: Reply, { from, to }: Outage): boolean {
  return endedAt >= from && sentAt <= to;
}

function faultOf(reply: Reply, outages: Outage[]): string | undefined {
  const dead = outages.filter((outage) => overlaps(reply, outage)).map(({ part }) => part);
  const innocent = reply.blamed.find((part) => !dead.includes(part));
  const fault = reply.fault ?? (innocent && `${innocent} was up, but its fields failed`);
  return fault && `${dead.join(' and ') || 'nothing'} down: ${fault}`;
}

export function report(outages: Outage[], replies: Reply[], writes: Writes): { text: string; hasPassed: boolean } {
  const row = (name: string, some: Reply[], recovery: string | number): (string | number)[] => {
    const durations = some.map(({ sentAt, endedAt }) => endedAt - sentAt);
    const partial = some.filter(({ blamed }) => blamed.length > 0).length;
    const wrong = some.filter((reply) => faultOf(reply, outages)).length;
    return [name, some.length, partial, wrong, percentile(durations, 0.99), percentile(durations, 1), recovery];
  };
  const during = (outage: Outage): Reply[] => replies.filter((reply) => overlaps(reply, outage));
  const calm = replies.filter((reply) => !outages.some((outage) => overlaps(reply, outage)));
  const rows = [
    row('nothing', calm, ''),
    ...outages.map((outage) => row(outage.part, during(outage), outage.recoveryMs ?? 'never')),
  ];

  const faults = Map.groupBy(
    replies.flatMap((reply) => faultOf(reply, outages) ?? []),
    (fault) => fault,
  );
  const isUnnoticed = (outage: Outage): boolean =>
    outage.part !== 'redis' && !during(outage).some(({ blamed }) => blamed.includes(outage.part));
  const failures = [
    ...[...faults].map(([fault, { length }]) => `${length} × ${fault}`),
    ...outages.filter(({ recoveryMs }) => recoveryMs === undefined).map(({ part }) => `No recovery after ${part}.`),
    ...outages.filter(isUnnoticed).map(({ part }) => `No request needed ${part}, so its outage proves nothing.`),
    ...(writes.lost + writes.repeated > 0 ? ['Writes were lost or repeated.'] : []),
  ];
  const text = [
    table(['Down', 'Requests', 'Partial', 'Wrong', 'p99 ms', 'Slowest ms', 'Recovery ms'], rows),
    `${figure(writes.acknowledged)} writes were acknowledged; ${writes.lost} were lost and ${writes.repeated} repeated.`,
    failures.join('\n') || `Every reply came within ${DEADLINE_MS} ms, and lacked only a dead part's fields.`,
  ].join('\n\n');
  return { text, hasPassed: failures.length === 0 };
}
