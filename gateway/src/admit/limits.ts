import {
  type DocumentNode,
  type FragmentDefinitionNode,
  type GraphQLFormattedError,
  Kind,
  type SelectionSetNode,
} from 'graphql';
import { countTokens, parserLimitBehind } from '../apollo/graphql-js.ts';
import { fetchesIn, memoize, type QueryPlan } from '../apollo/plan.ts';
import { type Refusal, tooComplex } from '../core/errors.ts';
import type { Variables } from '../core/operation.ts';
import { isIntrospection } from './introspection.ts';
import type { Limits } from './settings.ts';

export type Fragments = Record<string, FragmentDefinitionNode>;

interface Size {
  depth: number;
  introspectionDepth: number;
  /** How many values it selects, taking each of introspection's lists at a usual length. */
  values: number;
  introspectionValues: number;
  fragmentDepth: number;
  aliases: number;
  defers: number;
  selections: number;
  /** Of arguments and directives. */
  tokens: number;
  characters: number;
}

const NOTHING: Size = {
  depth: 0,
  introspectionDepth: 0,
  values: 0,
  introspectionValues: 0,
  fragmentDepth: 0,
  aliases: 0,
  defers: 0,
  selections: 0,
  tokens: 0,
  characters: 0,
};

const INTROSPECTION_LISTS = new Map([
  ['types', 10],
  ...['directives', 'fields', 'args', 'inputFields', 'interfaces', 'possibleTypes', 'enumValues'].map(
    (name) => [name, 5] as const,
  ),
]);

export function fragmentsOf({ definitions }: DocumentNode): Fragments {
  const fragments: Fragments = Object.create(null);
  for (const node of definitions) if (node.kind === Kind.FRAGMENT_DEFINITION) fragments[node.name.value] = node;
  return fragments;
}

function beside(one: Size, other: Size): Size {
  return {
    depth: Math.max(one.depth, other.depth),
    introspectionDepth: Math.max(one.introspectionDepth, other.introspectionDepth),
    fragmentDepth: Math.max(one.fragmentDepth, other.fragmentDepth),
    values: one.values + other.values,
    introspectionValues: one.introspectionValues + other.introspectionValues,
    aliases: one.aliases + other.aliases,
    defers: one.defers + other.defers,
    selections: one.selections + other.selections,
    tokens: one.tokens + other.tokens,
    characters: one.characters + other.characters,
  };
}

/** The size that a selection would have with its fragments written out. Each fragment is measured once. */
function measurer(fragments: Fragments): (set: SelectionSetNode | undefined) => Size {
  const known = new Map<SelectionSetNode, Size>();
  return function measure(set): Size {
    if (!set) return NOTHING;
    let total = known.get(set);
    if (total) return total;
    // A cycle counts for nothing here, and validation then refuses it.
    known.set(set, NOTHING);
    total = NOTHING;
    for (const node of set.selections) {
      const isSpread = node.kind === Kind.FRAGMENT_SPREAD;
      const size = { ...measure(isSpread ? fragments[node.name.value]?.selectionSet : node.selectionSet) };
      size.selections += 1;
      for (const { loc } of [...(node.directives ?? []), ...((node.kind === Kind.FIELD && node.arguments) || [])]) {
        size.tokens += countTokens({ loc });
        size.characters += loc ? loc.end - loc.start : 0;
      }
      if (node.kind === Kind.FIELD) {
        if (node.alias) size.aliases += 1;
        size.depth += 1;
        size.values = 1 + size.values * (INTROSPECTION_LISTS.get(node.name.value) ?? 1);
        if (isIntrospection(node)) {
          size.introspectionDepth = Math.max(size.depth, size.introspectionDepth);
          size.introspectionValues = size.values;
          size.depth = 0;
        }
      } else {
        size.fragmentDepth += 1;
        if (node.directives?.some(({ name }) => name.value === 'defer')) size.defers += 1;
      }
      total = beside(total, size);
    }
    known.set(set, total);
    return total;
  };
}

/** Selections are added up over all its operations, since all are validated. The rest is that of the largest. */
function sizeOf(document: DocumentNode): Size {
  const measure = measurer(fragmentsOf(document));
  const sizes = document.definitions.flatMap((node) =>
    node.kind === Kind.OPERATION_DEFINITION ? [measure(node.selectionSet)] : [],
  );
  const most = (count: keyof Size): number => Math.max(0, ...sizes.map((size) => size[count]));
  return {
    ...sizes.reduce(beside, NOTHING),
    aliases: most('aliases'),
    defers: most('defers'),
    introspectionValues: most('introspectionValues'),
    tokens: most('tokens'),
    characters: most('characters'),
  };
}

export function checkSize(document: DocumentNode, limits: Limits): void {
  const { depth, introspectionDepth, introspectionValues, fragmentDepth, aliases, defers, ...written } =
    sizeOf(document);
  const { selections, tokens, characters } = written;
  const findings = [
    ['MAX_DEPTH', depth, `has a depth of ${depth}`],
    ['MAX_INTROSPECTION_DEPTH', introspectionDepth, `has an introspection depth of ${introspectionDepth}`],
    ['MAX_FRAGMENT_DEPTH', fragmentDepth, `nests fragments to a depth of ${fragmentDepth}`],
    ['MAX_ALIASES', aliases, `has ${aliases} aliases`],
    ['MAX_DEFERS', defers, `has ${defers} deferred fragments`],
    ['MAX_SELECTIONS', selections, `has ${selections} selections once its fragments are written out`],
    ['MAX_TOKENS', tokens, `has ${tokens} tokens in arguments once its fragments are written out`],
    ['MAX_BODY_BYTES', characters, `has ${characters} characters in arguments once its fragments are written out`],
    ['MAX_INTROSPECTION_SIZE', introspectionValues, `has an introspection size of ${introspectionValues}`],
  ] as const;
  for (const [limit, value, finding] of findings) {
    if (value > limits[limit]) throw tooComplex(`The query ${finding}`, limit, limits[limit], value);
  }
}

/**
 * Validation compares every pair of fields that share a place in the response, so a long run of one field would hold the
 * process for seconds. This writes fragments out: call it only once the size is bounded and cycles are ruled out.
 */
export function checkRepeats(document: DocumentNode, { MAX_FIELD_REPEATS: max }: Limits): void {
  const fragments = fragmentsOf(document);
  const repeats = new Map<string, number>();
  function count(set: SelectionSetNode | undefined, place: string): void {
    for (const node of set?.selections ?? []) {
      if (node.kind === Kind.FRAGMENT_SPREAD) count(fragments[node.name.value]?.selectionSet, place);
      else if (node.kind === Kind.INLINE_FRAGMENT) count(node.selectionSet, place);
      else {
        const inner = `${place}.${(node.alias ?? node.name).value}`;
        repeats.set(inner, (repeats.get(inner) ?? 0) + 1);
        count(node.selectionSet, inner);
      }
    }
  }
  for (const [index, node] of document.definitions.entries()) {
    if (node.kind === Kind.OPERATION_DEFINITION) count(node.selectionSet, String(index));
  }
  const most = Math.max(0, ...repeats.values());
  if (most > max) throw tooComplex(`The query repeats one field ${most} times`, 'MAX_FIELD_REPEATS', max, most);
}

/** Comments, empty lines and the lines of a block string are no tokens to the parser, and take it as long. */
export function checkLines(text: string, { MAX_TOKENS: max }: Limits): void {
  if (
    text.length > max &&
    !text
      .matchAll(/\r\n?|\n/g)
      .drop(max)
      .next().done
  ) {
    throw tooComplex(`The query has more than ${max} lines`, 'MAX_TOKENS', max);
  }
}

/** How many fetches may each carry a variable as large as the body. */
const MOST_COPIES = 4;

const oftenSentIn = memoize((plan: QueryPlan) => {
  const names = fetchesIn(plan.node).flatMap(({ variableUsages = [] }) => variableUsages);
  return [...Map.groupBy(names, (name) => name).values()].filter((uses) => uses.length > MOST_COPIES);
});

/** Each fetch writes out the variables that it uses, so a plan of many fetches multiplies a large one. */
export function checkCopies(plan: QueryPlan, variables: Variables, { MAX_BODY_BYTES: max }: Limits): void {
  for (const [name = '', ...others] of oftenSentIn(plan)) {
    const bytes = (1 + others.length) * (JSON.stringify(variables[name]) ?? '').length;
    if (bytes > MOST_COPIES * max) {
      throw tooComplex(
        `The variable $${name} would be sent in fetches of ${bytes} bytes`,
        'MAX_BODY_BYTES',
        max,
        bytes,
      );
    }
  }
}

/** The limit behind a failure to parse, if a limit is what caused it. */
export function limitBehind(failure: GraphQLFormattedError, { MAX_TOKENS, MAX_DEPTH }: Limits): Refusal | undefined {
  switch (parserLimitBehind(failure)) {
    case 'tokens':
      return tooComplex(`The query has more than ${MAX_TOKENS} tokens`, 'MAX_TOKENS', MAX_TOKENS);
    case 'stack':
      return tooComplex('The query has a depth too great to read', 'MAX_DEPTH', MAX_DEPTH);
    default:
      return undefined;
  }
}
