import type { Change } from '../report/report.ts';
import { declarationsIn, locatorFor } from '../schema/locate.ts';
import type { Graph } from '../schema/subgraph.ts';
import { ACCESS_RESTRICTED } from './access-changes.ts';
import { changedOverrides, type Override } from './federation-changes.ts';
import type { SchemaChange } from './schema-change.ts';

/** These leave the type itself as it was, so the team that added the member may take it away. */
const MEMBERSHIP = /INTERFACE_REMOVED|UNION_MEMBER_REMOVED/;

function percentOf({ label = 'percent(100)' }: Override): number {
  return Number(/^percent\((\d+)\)$/.exec(label)?.[1]);
}

function takesLess(move: Override): boolean {
  return Boolean(move.earlier && (!move.earlier.label || percentOf(move) <= percentOf(move.earlier)));
}

function takeover({ coordinate, places }: Pick<Change, 'coordinate' | 'places'>, how: string, owner: string): Change {
  return {
    id: `TAKEOVER ${coordinate} from ${owner} by ${how}`,
    code: 'TAKEOVER',
    grade: 'breaking',
    coordinate,
    message: `'${coordinate}' belongs to ${owner}, whose team has not agreed to ${how}`,
    places,
    operations: [],
    owner,
  };
}

/** What a team that has only the subgraphs in `team` would do to another's fields: answer, hide, alter or lock them. */
export function findTakeovers(
  before: Graph,
  after: Graph,
  changes: readonly SchemaChange[],
  team: readonly string[],
): Change[] {
  const moves = changedOverrides(declarationsIn(before.subgraphs), declarationsIn(after.subgraphs))
    .filter((move) => team.includes(move.place.subgraph) && !team.includes(move.value) && !takesLess(move))
    .filter(({ value }) => after.subgraphs.some(({ name }) => name === value))
    .map(({ coordinate, place, label, value }) =>
      takeover({ coordinate, places: [place] }, label ? `@override(label: "${label}")` : '@override', value),
    );
  const locateOthers = locatorFor(after.subgraphs.filter(({ name }) => !team.includes(name)));
  const harms = changes
    .filter(({ grade, code }) => (grade === 'breaking' && !MEMBERSHIP.test(code)) || code === ACCESS_RESTRICTED)
    .flatMap((change) => {
      const owners = new Set(locateOthers(change.coordinate).map(({ subgraph }) => subgraph));
      return [...owners].map((owner) => takeover(change, change.code, owner));
    });
  return [...moves, ...harms];
}
