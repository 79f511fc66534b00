import type { Charge } from '../budget/window.ts';
import { type Priority, RANK } from '../priority.ts';
import type { Claim } from './demand.ts';

/** One way in which a call could be paid for. */
export interface Bid {
  priority: Priority;
  charges: Charge[];
  deadline: number;
  isPatient: boolean;
}

function bidOf(claims: readonly Claim[], charges: Charge[]): Bid {
  const priority = claims.reduce<Priority>(
    (best, claim) => (RANK[claim.priority] < RANK[best] ? claim.priority : best),
    'background',
  );
  const deadline = claims.reduce((latest, claim) => Math.max(latest, claim.deadline), 0);
  return { priority, charges, deadline, isPatient: claims.every(({ isPatient }) => isPatient) };
}

/** In whole numbers that add up to `weight`. */
function divide(weight: number, claims: readonly Claim[]): Charge[] {
  let counted = 0;
  const paidSoFar = (): number => Math.round((weight * counted) / claims.length);
  return [...Map.groupBy(claims, ({ client }) => client)].flatMap(([client, own]) => {
    const before = paidSoFar();
    counted += own.length;
    return paidSoFar() > before ? { client, weight: paidSoFar() - before } : [];
  });
}

/** Any one of its clients can pay for a call that counts once. One that counts for each key is paid for by them all. */
export function bidsFor(weight: number, claims: readonly Claim[]): Bid[] {
  if (weight > 1) return [bidOf(claims, divide(weight, claims))];
  const groups = Map.groupBy(claims, ({ client, priority, isPatient }) => `${priority} ${isPatient} ${client}`);
  return [...groups.values()].map((group) => bidOf(group, divide(weight, group)));
}
