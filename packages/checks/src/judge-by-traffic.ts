import { type DocumentNode, type GraphQLError, parse, print } from 'graphql';
import { ACCESS_RESTRICTED } from './changes/access-changes.ts';
import { type Change, isUsed, type Usage } from './report/report.ts';
import { directivesNamed } from './schema/elements.ts';
import { type Declaration, declarationsIn } from './schema/locate.ts';
import type { Graph } from './schema/subgraph.ts';
import { type ClientOperation, summarise, type Traffic } from './usage/traffic.ts';
import type { UsersOf } from './usage/users.ts';

export const OPERATION_BROKEN = 'OPERATION_BROKEN';

/** Decides a change that is not safe by who uses it. */
export function judgeChange(change: Change, usage: Usage, { period, hasUsage }: Traffic): Change {
  if (change.code === ACCESS_RESTRICTED && usage.clients.length > 0) {
    const remark = 'Usage does not say who was signed in, so some of these requests may now be refused.';
    return { ...change, usage, grade: 'breaking', remark };
  }
  if (change.grade !== 'breaking' || isUsed(usage) || change.operations.length > 0) return { ...change, usage };
  return hasUsage
    ? { ...change, usage, isUnused: true, remark: `Nothing used it in ${period}.` }
    : { ...change, usage, remark: `This variant has no usage from ${period}, so any client may be using it.` };
}

/** What a declaration adds to an operation's cost. */
function termsOf({ coordinate, node }: Declaration): string {
  const directives = ['cost', 'listSize', 'requires'].flatMap((name) => directivesNamed(node, name));
  const parts = [...directives, 'type' in node && node.type, 'defaultValue' in node && node.defaultValue];
  // Whether a field may be null has no bearing on it.
  return [coordinate, ...parts.flatMap((part) => (part ? print(part) : []))].join(' ').replaceAll('!', '');
}

/** The types and fields whose terms have changed. */
function withNewTerms(before: Graph, after: Graph): Set<string> {
  const [old, now] = [declarationsIn(before.subgraphs), declarationsIn(after.subgraphs)];
  const onlyIn = (some: Declaration[], others: Declaration[]): Declaration[] => {
    const terms = new Set(others.map(termsOf));
    return some.filter((one) => !terms.has(termsOf(one)));
  };
  return new Set(
    [...onlyIn(old, now), ...onlyIn(now, old)].map(({ coordinate }) => coordinate.split('.', 2).join('.')),
  );
}

/** A signature has 0 for every number, and no page may be that small. */
function leastFormOf({ kind, text }: ClientOperation): DocumentNode {
  return parse(kind === 'safelisted' ? text : text.replace(/(?<=[:=])0\b/g, '1'), { noLocation: true });
}

interface Trial {
  before: Graph;
  after: Graph;
  usersOf: UsersOf<ClientOperation>;
  /** The coordinates of the breaking changes, whose users have been named already. */
  broken: readonly string[];
  newErrorsOf(operation: DocumentNode): Promise<readonly GraphQLError[]>;
}

/** The operations that the gateway would begin to refuse for no breaking change, as when a `@cost` rises. */
export async function findRefused({ before, after, usersOf, broken, newErrorsOf }: Trial): Promise<Change[]> {
  const suspects = new Map<ClientOperation, string>();
  for (const coordinate of withNewTerms(before, after))
    for (const one of usersOf(coordinate)) suspects.set(one, coordinate);
  for (const one of broken.flatMap(usersOf)) suspects.delete(one);

  const refused: { operation: ClientOperation; cause: string }[] = [];
  for (const operation of suspects.keys()) {
    if (operation.kind === 'field') continue;
    const [error] = await newErrorsOf(leastFormOf(operation));
    if (error) refused.push({ operation, cause: error.message });
  }
  return [...Map.groupBy(refused, ({ operation }) => suspects.get(operation) ?? '')].map(([coordinate, group]) => ({
    id: `${OPERATION_BROKEN} ${coordinate}`,
    code: OPERATION_BROKEN,
    grade: 'breaking',
    coordinate,
    message: `Operations that use '${coordinate}' would fail: ${group[0]?.cause}`,
    places: [],
    operations: [],
    usage: summarise(group.map(({ operation }) => operation)),
  }));
}
