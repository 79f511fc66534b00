import type { FieldNode, GraphQLFormattedError } from 'graphql';
import { fieldsIn, type Selection } from '../admit/selection.ts';
import { locationsOf } from '../apollo/graphql-js.ts';
import { INTERNAL_ERROR, shortened } from '../core/errors.ts';
import type { Path } from './failures.ts';

/** A subgraph's own words get more room than a refusal's, but it too may quote a megabyte of input. */
const LONGEST_MESSAGE = 1000;

/** A subgraph that is not built on packages/service may pass on whatever its resolver threw. */
function masked({ message, extensions }: GraphQLFormattedError): GraphQLFormattedError {
  if (!extensions?.code || extensions.code === INTERNAL_ERROR.extensions.code) return INTERNAL_ERROR;
  const { stacktrace: _stacktrace, exception: _exception, http: _http, ...details } = extensions;
  return { message: shortened(String(message), LONGEST_MESSAGE), extensions: details };
}

/** A subgraph's error as the client gets it: at the client's own path and location, with no internals. */
export function forClient(error: GraphQLFormattedError, path?: Path, node?: FieldNode): GraphQLFormattedError {
  const { message, extensions } = masked(error);
  const locations = node && locationsOf([node]);
  return { message, ...(locations && { locations }), ...(path?.length && { path }), extensions };
}

/** As much of a subgraph's path as the client selected, in the client's keys. The rest is what the planner added. */
export function selectedPart(selections: readonly Selection[], below: Path): { path: Path; node?: FieldNode } {
  const path: (string | number)[] = [];
  let node: FieldNode | undefined;
  let within = selections;
  for (const step of below) {
    if (typeof step === 'number') {
      path.push(step);
      continue;
    }
    const fields = fieldsIn(within).filter(({ fetchKey }) => fetchKey === step);
    if (!fields[0]) break;
    path.push(fields[0].key);
    node = fields[0].node;
    within = fields.flatMap((field) => field.selections ?? []);
  }
  return { path, node };
}
