import { CriticalityLevel, type Change as Difference, DiffRule, diff } from '@graphql-inspector/core';
import {
  buildSchema,
  type GraphQLSchema,
  isObjectType,
  Kind,
  type OperationTypeNode,
  parse,
  printSchema,
} from 'graphql';
import { describePlace, type Place } from '../report/problem.ts';
import type { Grade } from '../report/report.ts';
import { clientSchemaOf } from '../schema/client-schema.ts';
import { elementsOf } from '../schema/elements.ts';
import { declarationsIn, locatorFor } from '../schema/locate.ts';
import type { Graph } from '../schema/subgraph.ts';
import { accessChanges } from './access-changes.ts';
import { federationChanges } from './federation-changes.ts';
import type { SchemaChange } from './schema-change.ts';

const GRADE_BY_LEVEL: Record<CriticalityLevel, Grade> = {
  [CriticalityLevel.Breaking]: 'breaking',
  [CriticalityLevel.Dangerous]: 'dangerous',
  [CriticalityLevel.NonBreaking]: 'safe',
};

/** What tells two breaks at one coordinate apart, so that approving one does not approve the next. */
const DETAILS = [
  'newFieldType',
  'newArgumentType',
  'newInputFieldType',
  'removedUnionMemberTypeName',
  'removedInterfaceName',
];

const ROOT_CHANGE = /^SCHEMA_(\w+)_TYPE_CHANGED$/;

/** What an operation must use for the difference to matter to it. */
function affectedBy(
  { type, meta }: Difference,
  coordinate: string,
  isRequired: boolean,
  before: GraphQLSchema,
): string {
  const root = ROOT_CHANGE.exec(type)?.[1]?.toLowerCase();
  if (root) return String(before.getRootType(root as OperationTypeNode));
  if (type === 'OBJECT_TYPE_INTERFACE_REMOVED') return meta.removedInterfaceName;
  // These also affect operations that name only the parent, such as one that leaves a new argument out.
  const [, kind] =
    /^(?:(?:FIELD|DIRECTIVE)_ARGUMENT|INPUT_FIELD|ENUM_VALUE)_(ADDED|DEFAULT_|TYPE_CHANGED)/.exec(type) ?? [];
  return kind && (kind !== 'TYPE_CHANGED' || isRequired) ? coordinate.replace(/\.\w+$/, '') : coordinate;
}

function requiredInputs(schema: GraphQLSchema): Set<string> {
  const required = elementsOf(parse(printSchema(schema))).filter(
    ({ node }) =>
      node.kind === Kind.INPUT_VALUE_DEFINITION && node.type.kind === Kind.NON_NULL_TYPE && !node.defaultValue,
  );
  return new Set(required.map(({ coordinate }) => coordinate));
}

function gradeOf({ type, criticality, path = '' }: Difference, required: ReadonlySet<string>): Grade {
  // The library calls every change of default dangerous, even one that leaves `Int! = 5` as a required `Int!`.
  return type.includes('_DEFAULT_') && required.has(path) ? 'breaking' : GRADE_BY_LEVEL[criticality.level];
}

/** The library reports an old type that joins an interface, and takes a new one for a harmless addition. */
function newPossibleTypes(before: GraphQLSchema, after: GraphQLSchema): { type: string; abstract: string }[] {
  return Object.values(after.getTypeMap())
    .filter(isObjectType)
    .filter(({ name }) => !before.getType(name))
    .flatMap((type) => type.getInterfaces().map(({ name }) => ({ type: type.name, abstract: name })))
    .filter(({ abstract }) => before.getType(abstract));
}

/** The subgraphs that gained or lost the coordinate or, if none did, all that declare it. */
function placesOfChange(before: Place[], after: Place[]): Place[] {
  const onlyIn = (places: Place[], others: Place[]): Place[] =>
    places.filter(({ subgraph }) => !others.some((other) => other.subgraph === subgraph));
  const moved = [...onlyIn(after, before), ...onlyIn(before, after)];
  return [...new Map((moved.length > 0 ? moved : after).map((place) => [describePlace(place), place])).values()];
}

/** Every difference between two graphs. A removal is placed at its line in `before`. */
export async function findChanges(before: Graph, after: Graph): Promise<SchemaChange[]> {
  const published = ({ supergraph }: Graph): GraphQLSchema => buildSchema(printSchema(clientSchemaOf(supergraph)));
  const [oldSchema, newSchema] = [published(before), published(after)];
  const [locateOld, locateNew] = [locatorFor(before.subgraphs), locatorFor(after.subgraphs)];
  const required = requiredInputs(newSchema);

  const differences = await diff(oldSchema, newSchema, [DiffRule.simplifyChanges]);
  const changes = differences
    // Clients see no directive but `@deprecated`, which has changes of its own.
    .filter(({ type }) => !type.startsWith('DIRECTIVE_USAGE_'))
    .map((difference): SchemaChange => {
      const { type: code, message, path = 'schema', meta } = difference;
      const coordinate = path.replace(/\.@.*/, '');
      return {
        id: [code, coordinate, ...DETAILS.flatMap((key) => meta[key] ?? [])].join(' '),
        code,
        grade: gradeOf(difference, required),
        coordinate,
        message: code.includes('DESCRIPTION') ? `The description of '${coordinate}' changed` : message,
        places: placesOfChange(locateOld(coordinate), locateNew(coordinate)),
        affects: affectedBy(difference, coordinate, required.has(path), oldSchema),
      };
    });
  const implementers = newPossibleTypes(oldSchema, newSchema).map(
    ({ type, abstract }): SchemaChange => ({
      id: `POSSIBLE_TYPE_ADDED ${abstract} ${type}`,
      code: 'POSSIBLE_TYPE_ADDED',
      grade: 'dangerous',
      coordinate: abstract,
      message: `The new type '${type}' implements '${abstract}', so clients may get a __typename that they do not know`,
      places: locateNew(type),
      affects: abstract,
    }),
  );
  const [old, now] = [declarationsIn(before.subgraphs), declarationsIn(after.subgraphs)];
  return [...changes, ...implementers, ...federationChanges(old, now), ...accessChanges(old, now)];
}
