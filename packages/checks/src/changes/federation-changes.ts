import { argumentOf, directivesNamed } from '../schema/elements.ts';
import type { Declaration } from '../schema/locate.ts';
import { type SchemaChange, toChange } from './schema-change.ts';

interface Use extends Declaration {
  value: string;
}

type Declarations = readonly Declaration[];

function usesOf(directive: string, argument: string, declarations: Declarations): Use[] {
  return declarations.flatMap((declaration) =>
    directivesNamed(declaration.node, directive).map((node) => ({
      ...declaration,
      value: String(argumentOf(node, argument))
        .replace(/[{}]/g, ' $& ')
        .replace(/[\s,]+/g, ' ')
        .trim(),
    })),
  );
}

function isSameElement(a: Declaration, b: Declaration): boolean {
  return a.coordinate === b.coordinate && a.place.subgraph === b.place.subgraph;
}

function onlyIn(uses: readonly Use[], others: readonly Use[]): Use[] {
  return uses.filter((use) => !others.some((other) => isSameElement(use, other) && use.value === other.value));
}

function lostKeys(old: Declarations, now: Declarations): SchemaChange[] {
  return onlyIn(usesOf('key', 'fields', old), usesOf('key', 'fields', now)).flatMap((key) => {
    const type = now.find((declaration) => isSameElement(declaration, key));
    const message = `'${key.coordinate}' lost its key '${key.value}', which the gateway sends until this is published`;
    return type ? toChange('KEY_REMOVED', 'dangerous', type, message) : [];
  });
}

export interface Override extends Use {
  label: string | undefined;
  /** The same `@override` as it was, if it is not new. */
  earlier?: Override | undefined;
}

function overridesIn(declarations: Declarations): Override[] {
  return usesOf('override', 'from', declarations).map((use) => {
    const [label] = directivesNamed(use.node, 'override').map((node) => argumentOf(node, 'label'));
    return { ...use, label: typeof label === 'string' ? label : undefined };
  });
}

/** Each `@override` that is new or has another label. Its `value` is the subgraph that it takes the field from. */
export function changedOverrides(old: Declarations, now: Declarations): Override[] {
  const before = overridesIn(old);
  return overridesIn(now)
    .map((one) => ({ ...one, earlier: before.find((other) => isSameElement(one, other) && one.value === other.value) }))
    .filter(({ earlier, label }) => !earlier || earlier.label !== label);
}

function moves(old: Declarations, now: Declarations): SchemaChange[] {
  const requests = (label: string | undefined): string =>
    label ? `the requests that '${label}' picks` : 'every request';
  return changedOverrides(old, now).map((move) => {
    const { coordinate, value: from, place, label, earlier } = move;
    if (!earlier) {
      const share = label ? `, for ${requests(label)}` : '';
      return toChange(
        'FIELD_MOVED',
        'safe',
        move,
        `Field '${coordinate}' moved from ${from} to ${place.subgraph}${share}`,
      );
    }
    const message = `Field '${coordinate}' goes to ${place.subgraph}, not ${from}, for ${requests(label)}; it did for ${requests(earlier.label)}`;
    return toChange(label ? 'OVERRIDE_LABEL_CHANGED' : 'OVERRIDE_LABEL_REMOVED', 'dangerous', move, message);
  });
}

/** Once the old owner has dropped the field, deleting the directive changes nothing. */
function withdrawnMoves(old: Declarations, now: Declarations): SchemaChange[] {
  return onlyIn(usesOf('override', 'from', old), usesOf('override', 'from', now)).flatMap((move) => {
    const { coordinate, value: from, place } = move;
    const oldOwner = now.find((one) => one.coordinate === coordinate && one.place.subgraph === from && !one.isExternal);
    const message = `Field '${coordinate}' is no longer overridden by ${place.subgraph}, so ${from} answers it again`;
    return oldOwner ? toChange('OVERRIDE_REMOVED', 'dangerous', oldOwner, message) : [];
  });
}

/** Between a deploy and its publish, the gateway sends the old fields to a service that expects the new. */
function changedRequirements(old: Declarations, now: Declarations): SchemaChange[] {
  const [oldUses, newUses] = [usesOf('requires', 'fields', old), usesOf('requires', 'fields', now)];
  const required = (field: Declaration, uses: Use[]): string | undefined =>
    uses.find((use) => isSameElement(use, field))?.value;
  const inAnyOrder = (fields = ''): string => fields.split(' ').sort().join(' ');
  const quoted = (fields: string | undefined): string => (fields ? `'${fields}'` : 'nothing');
  return now.flatMap((field) => {
    const [before, after] = [required(field, oldUses), required(field, newUses)];
    if (inAnyOrder(before) === inAnyOrder(after) || !old.some((one) => isSameElement(one, field))) return [];
    const message = `Field '${field.coordinate}' requires ${quoted(after)}, and the gateway sends ${quoted(before)} until this is published`;
    return toChange('REQUIRES_CHANGED', 'dangerous', field, message);
  });
}

/** Changes that no client can see, and that alter what the gateway sends to a service. */
export function federationChanges(old: Declarations, now: Declarations): SchemaChange[] {
  return [lostKeys, moves, withdrawnMoves, changedRequirements].flatMap((find) => find(old, now));
}
