import { argumentOf, directivesNamed } from '../graph/elements.ts';
import { type Declaration, declarationsIn } from '../graph/locate.ts';
import type { Subgraph } from '../graph/subgraphs.ts';
import type { Change, Grade } from './report.ts';

interface Use extends Declaration {
  value: string;
}

function usesOf(directive: string, argument: string, declarations: readonly Declaration[]): Use[] {
  return declarations.flatMap((declaration) =>
    directivesNamed(declaration.node, directive).map((node) => ({
      ...declaration,
      value: String(argumentOf(node, argument))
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

/** Changes that no client can see, and that alter what the gateway sends to a service. */
export function federationChanges(before: readonly Subgraph[], after: readonly Subgraph[]): Change[] {
  const [old, now] = [declarationsIn(before), declarationsIn(after)];
  const lostKeys = onlyIn(usesOf('key', 'fields', old), usesOf('key', 'fields', now)).flatMap((key) => {
    const type = now.find((declaration) => isSameElement(declaration, key));
    const message = `'${key.coordinate}' lost its key '${key.value}', which the gateway sends until this is published`;
    return type ? toChange('KEY_REMOVED', 'dangerous', type, message) : [];
  });
  const moves = onlyIn(usesOf('override', 'from', now), usesOf('override', 'from', old)).map((move) =>
    toChange(
      'FIELD_MOVED',
      'safe',
      move,
      `Field '${move.coordinate}' moved from ${move.value} to ${move.place.subgraph}`,
    ),
  );
  return [...lostKeys, ...moves];
}
