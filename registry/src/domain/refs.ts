import { NAME } from '@backline/checks/report';
import { PublicError } from '@backline/service';
import type { Variant, Variants } from '../store/variants.ts';

const VARIANT_NAME = /^\w[\w./-]{0,63}$/;

export const graphOf = (ref: string): string => ref.split('@')[0] ?? '';
export const variantOf = (ref: string): string => ref.slice(ref.indexOf('@') + 1);

/** `graph@variant`. As in Apollo's tools, a graph alone means its `current` variant. */
export function readRef(text: string): string {
  const ref = text.includes('@') ? text : `${text}@current`;
  if (NAME.test(graphOf(ref)) && VARIANT_NAME.test(variantOf(ref))) return ref;
  const shown = JSON.stringify(text.slice(0, 130));
  throw new PublicError('BAD_USER_INPUT', `${shown} is not a graph ref, such as backline@current.`);
}

export async function graphsIn(variants: Variants): Promise<string[]> {
  return [...new Set((await variants.all()).map(({ ref }) => graphOf(ref)))];
}

/** Keys hold for the whole registry, and Apollo's tools expect each to belong to a graph. */
export async function mainGraphIn(variants: Variants): Promise<string> {
  return (await graphsIn(variants))[0] ?? 'backline';
}

export async function requireVariant(variants: Variants, text: string): Promise<Variant> {
  const ref = readRef(text);
  const variant = await variants.find(ref);
  if (variant) return variant;
  const refs = (await variants.all()).map((one) => one.ref).slice(0, 20);
  throw new PublicError(
    'NOT_FOUND',
    `Nothing has been published to ${ref}. The registry has ${refs.join(', ') || 'no graph'}.`,
  );
}
