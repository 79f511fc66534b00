import { executeSync, Kind, OperationTypeNode } from 'graphql';
import type { Admitted } from '../admit/admitted.ts';
import type { FieldShape } from '../admit/shape.ts';

/** Answers `__schema` or `__type` from the API schema. */
export function introspect({ supergraph, document, definition, variables }: Admitted, field: FieldShape): unknown {
  const query: typeof definition = {
    ...definition,
    operation: OperationTypeNode.QUERY,
    selectionSet: { kind: Kind.SELECTION_SET, selections: field.nodes },
  };
  const definitions = document.definitions.map((node) => (node === definition ? query : node));
  const { data } = executeSync({
    schema: supergraph.schema,
    document: { ...document, definitions },
    variableValues: variables,
  });
  return data?.[field.key] ?? null;
}
