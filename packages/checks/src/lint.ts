import { buildSubgraph, errorCauses } from '@apollo/federation-internals';
import { toError } from '@backline/service';
import { type DocumentNode, GraphQLError, isTypeDefinitionNode, isTypeExtensionNode, Kind, parse } from 'graphql';
import { argumentOf, directivesNamed, type Element, elementsOf } from './schema/elements.ts';

export interface Diagnostic {
  /** Named as GraphOS names it. */
  rule: string;
  /** An error is what would stop a publish. The rest is advice. */
  level: 'ERROR' | 'WARNING';
  coordinate: string;
  message: string;
  /** Offsets in the SDL. */
  start: number;
  end: number;
}

const ROOTS = ['Query', 'Mutation', 'Subscription'];

function namingRuleFor({ node }: Element): [rule: string, style: string, pattern: RegExp] {
  if (node.kind === Kind.ENUM_VALUE_DEFINITION) {
    return ['ENUM_VALUES_SHOULD_BE_SCREAMING_SNAKE_CASE', 'SCREAMING_SNAKE_CASE', /^[A-Z][A-Z\d_]*$/];
  }
  if (isTypeDefinitionNode(node) || isTypeExtensionNode(node)) {
    return ['TYPE_NAMES_SHOULD_BE_PASCAL_CASE', 'PascalCase', /^[A-Z][A-Za-z\d]*$/];
  }
  const kind = node.kind === Kind.FIELD_DEFINITION ? 'FIELD' : 'INPUT_ARGUMENT';
  return [`${kind}_NAMES_SHOULD_BE_CAMEL_CASE`, 'camelCase', /^[a-z][A-Za-z\d]*$/];
}

/** An entity and its key may be another subgraph's, and described there. */
function sharedIn(elements: readonly Element[]): Set<string> {
  const keyed = elements.flatMap(({ coordinate, node }) =>
    directivesNamed(node, 'key').flatMap((key) => [
      coordinate,
      ...(String(argumentOf(key, 'fields')).match(/\w+/g) ?? []).map((field) => `${coordinate}.${field}`),
    ]),
  );
  return new Set([...ROOTS, ...keyed]);
}

function adviceOn(document: DocumentNode): Diagnostic[] {
  const elements = elementsOf(document).filter(
    ({ coordinate, isExternal }) => !isExternal && !/^(_|\w+__|CacheControlScope\b)|\._/.test(coordinate),
  );
  const shared = sharedIn(elements);
  return elements.flatMap((element) => {
    const { coordinate, node } = element;
    const { start = 0, end = 0 } = node.name.loc ?? {};
    const advise = (isDue: boolean, rule: string, advice: string): Diagnostic[] =>
      isDue ? [{ rule, level: 'WARNING', coordinate, message: `${coordinate} ${advice}.`, start, end }] : [];
    const [rule, style, pattern] = namingRuleFor(element);
    const isDescribed = isTypeExtensionNode(node) || shared.has(coordinate) || node.description?.value.trim();
    const lacksReason = directivesNamed(node, 'deprecated').some((directive) => !argumentOf(directive, 'reason'));
    return [
      ...advise(!pattern.test(node.name.value), rule, `should be named in ${style}`),
      ...advise(!isDescribed, 'ALL_ELEMENTS_REQUIRE_DESCRIPTION', 'has no description'),
      ...advise(
        lacksReason,
        'DEPRECATED_DIRECTIVE_MISSING_REASON',
        'is deprecated, and does not say what to use instead',
      ),
    ];
  });
}

function faultsOf(sdl: string): Diagnostic[] {
  try {
    buildSubgraph('subgraph', '', parse(sdl));
    return [];
  } catch (thrown) {
    return (errorCauses(toError(thrown)) ?? [toError(thrown)]).map((error) => {
      // Some errors lie in the definitions that federation adds.
      const start = (error instanceof GraphQLError && error.source?.body === sdl && error.positions?.[0]) || 0;
      const message = error.message.replace(/^\[subgraph\] /, '');
      return { rule: 'DOES_NOT_PARSE', level: 'ERROR', coordinate: 'schema', message, start, end: start + 1 };
    });
  }
}

/** What is wrong with one subgraph's schema taken alone, less what was already wrong with `baseSdl`. */
export function lint(sdl: string, baseSdl?: string): Diagnostic[] {
  const faults = faultsOf(sdl);
  if (faults.length > 0) return faults;
  const old = new Set(baseSdl === undefined ? [] : lint(baseSdl).map(({ message }) => message));
  return adviceOn(parse(sdl)).filter(({ message }) => !old.has(message));
}
