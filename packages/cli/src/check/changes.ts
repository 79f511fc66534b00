import { CriticalityLevel, type Change as Difference, DiffRule, diff } from '@graphql-inspector/core';
import { buildSchema, type GraphQLSchema, isObjectType, Kind, parse, printSchema } from 'graphql';
import { clientSchemaOf } from '../graph/client-schema.ts';
import { elementsOf } from '../graph/elements.ts';
import { locatorFor } from '../graph/locate.ts';
import { describePlace, type Place } from '../graph/problem.ts';
import type { Subgraph } from '../graph/subgraphs.ts';
import { federationChanges } from './federation-changes.ts';
import type { KnownOperation } from './operations.ts';
import { type Change, GRADES, type Grade, type OperationPlace } from './report.ts';
import { coordinatesUsedBy } from './usage.ts';

/** A supergraph, and the schemas that it was composed from. */
export interface Graph {
  supergraph: string;
  subgraphs: readonly Subgraph[];
}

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

/** These also affect operations that name only the parent, such as one that leaves a new argument out. */
const AFFECTS_PARENT = /^(FIELD_ARGUMENT|INPUT_FIELD|ENUM_VALUE)_(ADDED|DEFAULT_|TYPE_CHANGED)/;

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

/** Every difference between two graphs, the gravest first. A removal is placed at its line in `before`. */
export async function findChanges(
  before: Graph,
  after: Graph,
  operations: readonly KnownOperation[],
): Promise<Change[]> {
  const published = ({ supergraph }: Graph): GraphQLSchema => buildSchema(printSchema(clientSchemaOf(supergraph)));
  const [oldSchema, newSchema] = [published(before), published(after)];
  const [locateOld, locateNew] = [locatorFor(before.subgraphs), locatorFor(after.subgraphs)];
  const required = requiredInputs(newSchema);
  const usage = operations.map(({ document, ...place }) => ({ place, used: coordinatesUsedBy(document, oldSchema) }));
  const usersOf = (coordinate: string): OperationPlace[] =>
    usage.filter(({ used }) => used.has(coordinate)).map(({ place }) => place);

  const differences = await diff(oldSchema, newSchema, [DiffRule.simplifyChanges]);
  const changes = differences
    // Clients see no directive but `@deprecated`, which has changes of its own.
    .filter(({ type }) => !type.startsWith('DIRECTIVE_USAGE_'))
    .map((difference): Change => {
      const { type: code, message, path = 'schema', meta } = difference;
      const coordinate = path.replace(/\.@.*/, '');
      const grade = gradeOf(difference, required);
      const affected = AFFECTS_PARENT.test(code) ? coordinate.replace(/\.\w+$/, '') : coordinate;
      return {
        id: [code, coordinate, ...DETAILS.flatMap((key) => meta[key] ?? [])].join(' '),
        code,
        grade,
        coordinate,
        message: code.includes('DESCRIPTION') ? `The description of '${coordinate}' changed` : message,
        places: placesOfChange(locateOld(coordinate), locateNew(coordinate)),
        operations: grade === 'safe' ? [] : usersOf(affected),
      };
    });
  const implementers = newPossibleTypes(oldSchema, newSchema).map(
    ({ type, abstract }): Change => ({
      id: `POSSIBLE_TYPE_ADDED ${abstract} ${type}`,
      code: 'POSSIBLE_TYPE_ADDED',
      grade: 'dangerous',
      coordinate: abstract,
      message: `The new type '${type}' implements '${abstract}', so clients may get a __typename that they do not know`,
      places: locateNew(type),
      operations: usersOf(abstract),
    }),
  );
  const ofFederation = federationChanges(before.subgraphs, after.subgraphs).map((change) => ({
    ...change,
    operations: change.grade === 'safe' ? [] : usersOf(change.coordinate),
  }));
  return [...changes, ...implementers, ...ofFederation].sort(
    (a, b) => GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade),
  );
}
