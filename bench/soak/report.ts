import { percentile } from '../support/statistics.ts';
import { figure, table } from '../support/table.ts';
import { DEADLINE_MS, type Sample, type Writes } from './load.ts';
import type { Component, Fault } from './site.ts';

export interface Outage {
  component: Component;
  fault: Fault;
  /** From the fault until every field and subscription was seen to work again. */
  from: number;
  to: number;
  /** From the component's return until then. Undefined if that never came. */
  recoveryMs: number | undefined;
}

function overlaps({ sentAt, endedAt }: Sample, { from, to }: Outage): boolean {
  return endedAt >= from && sentAt <= to;
}

const nameOf = ({ component, fault }: Outage): string => `${component} ${fault === 'kill' ? 'killed' : 'frozen'}`;

/** Community waits for a frozen database once for each statement, so the gateway's deadline may pass first. */
function explains({ component, fault }: Outage, blamed: Component): boolean {
  return component === blamed || (component === 'postgres' && fault === 'freeze' && blamed === 'community');
}

function mistakeOf(response: Sample, outages: Outage[]): string | undefined {
  const current = outages.filter((outage) => overlaps(response, outage));
  const innocent = response.blamed.find((component) => !current.some((outage) => explains(outage, component)));
  const deadline = Math.max(DEADLINE_MS.kill, ...current.map(({ fault }) => DEADLINE_MS[fault]));
  const isLate = response.endedAt - response.sentAt > deadline;
  const mistake =
    response.mistake ??
    (innocent ? `${innocent} was up, but its fields failed` : isLate && `it took over ${deadline} ms`);
  return mistake ? `${current.map(nameOf).join(' and ') || 'nothing down'}: ${mistake}` : undefined;
}

export function report(outages: Outage[], responses: Sample[], writes: Writes): { text: string; hasPassed: boolean } {
  const row = (name: string, some: Sample[], recovery: string | number): (string | number)[] => {
    const durations = some.map(({ sentAt, endedAt }) => endedAt - sentAt);
    const partial = some.filter(({ blamed }) => blamed.length > 0).length;
    const wrong = some.filter((response) => mistakeOf(response, outages)).length;
    return [name, some.length, partial, wrong, percentile(durations, 0.99), percentile(durations, 1), recovery];
  };
  const during = (outage: Outage): Sample[] => responses.filter((response) => overlaps(response, outage));
  const calm = responses.filter((response) => !outages.some((outage) => overlaps(response, outage)));
  const rows = [
    row('nothing', calm, ''),
    ...outages.map((outage) => row(nameOf(outage), during(outage), outage.recoveryMs ?? 'never')),
  ];

  const mistakes = Map.groupBy(
    responses.flatMap((response) => mistakeOf(response, outages) ?? []),
    (mistake) => mistake,
  );
  const isUnnoticed = (outage: Outage): boolean =>
    outage.component !== 'redis' &&
    !during(outage).some(({ blamed }) => blamed.some((component) => explains(outage, component)));
  const failures = [
    ...[...mistakes].map(([mistake, { length }]) => `${length} × ${mistake}`),
    ...outages
      .filter(({ recoveryMs }) => recoveryMs === undefined)
      .map((outage) => `No recovery after ${nameOf(outage)}.`),
    ...outages
      .filter(isUnnoticed)
      .map((outage) => `No request failed with ${nameOf(outage)}, so that outage proves nothing.`),
    ...(writes.lost + writes.repeated > 0 ? ['Writes were lost or repeated.'] : []),
  ];
  const text = [
    table(['Down', 'Requests', 'Partial', 'Wrong', 'p99 ms', 'Slowest ms', 'Recovery ms'], rows),
    `${figure(writes.acknowledged)} writes were acknowledged; ${writes.lost} were lost and ${writes.repeated} repeated.`,
    failures.join('\n') || 'Every response came in time, and lacked only the fields of the component that was down.',
  ].join('\n\n');
  return { text, hasPassed: failures.length === 0 };
}
