import { argumentOf, directivesNamed } from '../graph/elements.ts';
import { type Declaration, declarationsIn } from '../graph/locate.ts';
import type { Subgraph } from '../graph/subgraphs.ts';
import type { Change, Grade } from './report.ts';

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

function toChange(code: string, grade: Grade, { coordinate, place }: Declaration, message: string): Change {
  return { id: `${code} ${coordinate}`, code, grade, coordinate, message, places: [place], operations: [] };
}

function lostKeys(old: Declarations, now: Declarations): Change[] {
  return onlyIn(usesOf('key', 'fields', old), usesOf('key', 'fields', now)).flatMap((key) => {
    const type = now.find((declaration) => isSameElement(declaration, key));
    const message = `'${key.coordinate}' lost its key '${key.value}', which the gateway sends until this is published`;
    return type ? toChange('KEY_REMOVED', 'dangerous', type, message) : [];
  });
}

function moves(old: Declarations, now: Declarations): Change[] {
  return onlyIn(usesOf('override', 'from', now), usesOf('override', 'from', old)).map((move) =>
    toChange(
      'FIELD_MOVED',
      'safe',
      move,
      `Field '${move.coordinate}' moved from ${move.value} to ${move.place.subgraph}`,
    ),
  );
}

/** Once the old owner has dropped the field, deleting the directive changes nothing. */
function withdrawnMoves(old: Declarations, now: Declarations): Change[] {
  return onlyIn(usesOf('override', 'from', old), usesOf('override', 'from', now)).flatMap((move) => {
    const { coordinate, value: from, place } = move;
    const oldOwner = now.find((one) => one.coordinate === coordinate && one.place.subgraph === from && !one.isExternal);
    const message = `Field '${coordinate}' is no longer overridden by ${place.subgraph}, so ${from} answers it again`;
    return oldOwner ? toChange('OVERRIDE_REMOVED', 'dangerous', oldOwner, message) : [];
  });
}

/** Between a deploy and its publish, the gateway sends the old fields to a service that expects the new. */
function changedRequirements(old: Declarations, now: Declarations): Change[] {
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
export function federationChanges(before: readonly Subgraph[], after: readonly Subgraph[]): Change[] {
  const [old, now] = [declarationsIn(before), declarationsIn(after)];
  return [lostKeys, moves, withdrawnMoves, changedRequirements].flatMap((find) => find(old, now));
}
