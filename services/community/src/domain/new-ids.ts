import { hash, randomUUID } from 'node:crypto';
import type { GraphQLResolveInfo } from 'graphql';
import { valid } from './input.ts';

/**
 * The id of the `index`th row that a mutation adds. With an idempotency key, it follows from who asked for what, so a
 * repeat finds its row already there and nothing else need be remembered.
 */
export function newId(
  personId: string,
  values: { idempotencyKey?: string | null | undefined },
  { fieldName }: Pick<GraphQLResolveInfo, 'fieldName'>,
  index = 0,
): string {
  if (values.idempotencyKey == null) return randomUUID();
  valid.idempotencyKey(values.idempotencyKey);
  const digits = hash('sha256', JSON.stringify([personId, fieldName, values, index]));
  // Version 8 is for UUIDs made by a rule of one's own.
  return digits.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}
