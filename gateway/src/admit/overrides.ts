import { hash } from 'node:crypto';
import type { Client } from '../core/client.ts';

const PERCENT = /^percent\(([\d.]+)\)$/;

function percentOf(label: string): number | undefined {
  const digits = PERCENT.exec(label)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Whether the label is on for some requests and off for others. */
export function isSplit(label: string): boolean {
  const percent = percentOf(label) ?? 0;
  return percent > 0 && percent < 100;
}

/**
 * Which of an operation's `@override` labels are on for one request. A signed-in viewer draws the same number on every
 * gateway and for every label, so raising a percentage moves nobody back.
 */
export function labelsOn(
  labels: readonly string[],
  named: readonly string[],
  { principal, isSignedIn }: Pick<Client, 'principal' | 'isSignedIn'>,
): readonly string[] {
  if (labels.length === 0) return labels;
  const draw =
    isSignedIn && principal ? hash('sha256', principal.subject, 'buffer').readUInt32BE() / 2 ** 32 : Math.random();
  return labels.filter((label) => {
    const percent = percentOf(label);
    return percent === undefined ? named.includes(label) : draw * 100 < percent;
  });
}
