import type { FieldMergeFunction, Reference } from '@apollo/client';
import type { FieldMergeFunctionOptions } from '@apollo/client/cache';

/** What `reportsLink` adds to a response's extensions, where the cache can see it. */
export interface Damage {
  /** Each name on the path of a failure. */
  failedFields?: readonly (string | number)[];
  hasWarnings?: boolean;
}

type Merge<Value> = (known: Value | undefined, incoming: Value, options: FieldMergeFunctionOptions) => Value;

const FROM_PROVIDERS = ['Artist', 'Album', 'Song', 'Event'];

export function hasFailed(name: string, { extensions }: FieldMergeFunctionOptions): boolean {
  return (extensions as Damage | undefined)?.failedFields?.includes(name) ?? false;
}

/** Whether a list of such items may be short because a provider did not answer. */
export function mayBeShort(item: Reference | null | undefined, options: FieldMergeFunctionOptions): boolean {
  if (!item || !(options.extensions as Damage | undefined)?.hasWarnings) return false;
  return FROM_PROVIDERS.includes(String(options.readField('__typename', item)));
}

/** The null of a failure never erases what the cache knew. */
export function keepOnFailure<Value>(merge: Merge<Value>): FieldMergeFunction {
  return (known, incoming, options) => {
    if (incoming !== null) return merge(known ?? undefined, incoming, options);
    return hasFailed(options.field?.alias?.value ?? options.fieldName, options) ? (known ?? null) : null;
  };
}

/** While a provider does not answer, what it listed earlier keeps its place among what the others list now. */
export const withKnownItems: Merge<readonly (Reference | null)[]> = (known = [], incoming, options) => {
  if (!mayBeShort(known[0], options)) return incoming;
  const items = [...incoming];
  let place = 0;
  for (const item of known) {
    const found = items.findIndex((each) => each?.__ref === item?.__ref);
    if (found < 0) items.splice(place, 0, item);
    place = (found < 0 ? place : found) + 1;
  }
  return items;
};
