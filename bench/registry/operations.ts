import { gzipSync } from 'node:zlib';
import { Report } from '@apollo/usage-reporting-protobuf';
import {
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
} from 'graphql';
import { seededRandom } from '../support/random.ts';

export interface Sample {
  name: string;
  /** In the form of a signature, with no number in it, so that it is a valid operation too. */
  text: string;
}

const ROOTS = ['songs', 'artists'];
const DEPTH = 3;
const CLIENTS = ['web', 'ios', 'android', 'partner', 'watch'];

/** Distinct operations on the real schema, each a random tree of fields. */
export function sampleOperations(schema: GraphQLSchema, count: number, neverUsed: string): Sample[] {
  const random = seededRandom(1);
  const isPlain = ({ name, args }: GraphQLField<unknown, unknown>): boolean =>
    name !== neverUsed && !args.some(isRequiredArgument);

  function select(type: GraphQLNamedType, depth: number): string {
    const fields = isObjectType(type) ? Object.values(type.getFields()).filter(isPlain) : [];
    const chosen = fields.flatMap(({ name, type: returned }) => {
      const named = getNamedType(returned);
      if (isLeafType(named)) return random() < 0.5 ? name : [];
      return depth < DEPTH && random() < 0.3 ? `${name}${select(named, depth + 1)}` : [];
    });
    return `{${['__typename', ...chosen].join(' ')}}`;
  }

  return Array.from({ length: count }, (_, index) => {
    const root = schema.getQueryType()?.getFields()[ROOTS[index % ROOTS.length] ?? ''];
    if (!root) throw new Error(`The schema must have ${ROOTS.join(' and ')}.`);
    const name = `Operation${index}`;
    return {
      name,
      text: `query ${name}($name:String!){${root.name}(name:$name)${select(getNamedType(root.type), 1)}}`,
    };
  });
}

/** A usage report in which one of a few clients sent each operation. */
export function reportOf(graphRef: string, samples: readonly Sample[], endTime: number): Buffer {
  const entries = samples.map(({ name, text }, index) => {
    const context = { clientName: CLIENTS[index % CLIENTS.length] ?? '', clientVersion: '1.0' };
    const queryLatencyStats = { requestCount: 10, latencyCount: [-90 - (index % 40), 7, 0, 3] };
    return [`# ${name}\n${text}`, { statsWithContext: [{ context, queryLatencyStats }] }];
  });
  const report = {
    header: { graphRef },
    endTime: { seconds: Math.floor(endTime / 1000) },
    tracesPerQuery: Object.fromEntries(entries),
  };
  return gzipSync(Report.encode(report).finish());
}
