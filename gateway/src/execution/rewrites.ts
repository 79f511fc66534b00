import type { FetchDataRewrite } from '@apollo/query-planner';
import type { GraphQLSchema } from 'graphql';
import { isRecord } from '../subgraphs/result.ts';
import { isOfType, read } from './data.ts';

const TYPE_CONDITION = '... on ';

function rewriteAt(schema: GraphQLSchema, rewrite: FetchDataRewrite, value: unknown, step: number): void {
  const name = rewrite.path[step];
  if (Array.isArray(value)) for (const item of value) rewriteAt(schema, rewrite, item, step);
  if (!isRecord(value) || name === undefined) return;
  if (name.startsWith(TYPE_CONDITION)) {
    const applies = value.__typename === undefined || isOfType(schema, value, name.slice(TYPE_CONDITION.length));
    if (applies) rewriteAt(schema, rewrite, value, step + 1);
  } else if (step < rewrite.path.length - 1) {
    rewriteAt(schema, rewrite, value[name], step + 1);
  } else if (rewrite.kind === 'ValueSetter') {
    value[name] = rewrite.setValueTo;
  } else if (read(value, name) !== undefined) {
    value[rewrite.renameKeyTo] = value[name];
    value[name] = undefined;
  }
}

/** The planner asks for these where it aliased a field to avoid a clash, or where a subgraph uses `@interfaceObject`. */
export function applyRewrites(schema: GraphQLSchema, rewrites: FetchDataRewrite[] | undefined, value: unknown): void {
  if (rewrites) for (const rewrite of rewrites) rewriteAt(schema, rewrite, value, 0);
}
