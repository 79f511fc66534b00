import { type DocumentNode, Kind, TypeInfo, visit, visitWithTypeInfo } from 'graphql';
import type { Override, Rule } from '../apollo/field-rules.ts';
import type { Supergraph } from '../apollo/load.ts';
import { isIntrospection } from './introspection.ts';

/** What an operation uses. Nothing but its conditions, rules and labels can change its plan or its response's shape. */
export interface Usage {
  /** As "Type.field". */
  deprecatedFields: string[];
  /** The variables of `@skip`, `@include` and `@defer`. */
  conditions: string[];
  hasDefer: boolean;
  hasIntrospection: boolean;
  rules: Rule[];
  overrides: Override[];
  labels: string[];
}

export function usageOf(supergraph: Supergraph, document: DocumentNode): Usage {
  const types = new TypeInfo(supergraph.schema);
  const deprecated = new Set<string>();
  const conditions = new Set<string>();
  const fields = new Set<string>();
  let hasDefer = false;
  let hasIntrospection = false;
  visit(
    document,
    visitWithTypeInfo(types, {
      Field(node) {
        const { name } = node;
        hasIntrospection ||= isIntrospection(node);
        const parent = String(types.getParentType());
        if (types.getFieldDef()?.deprecationReason != null) deprecated.add(`${parent}.${name.value}`);
        for (const type of supergraph.possibleTypes.get(parent) ?? [parent]) fields.add(`${type}.${name.value}`);
      },
      Directive({ name, arguments: given = [] }) {
        hasDefer ||= name.value === 'defer';
        if (!['skip', 'include', 'defer'].includes(name.value)) return;
        for (const { value } of given) if (value.kind === Kind.VARIABLE) conditions.add(value.name.value);
      },
    }),
  );
  const overrides = [...fields].flatMap((field) => supergraph.overrides.get(field) ?? []);
  return {
    deprecatedFields: [...deprecated],
    conditions: [...conditions],
    hasDefer,
    hasIntrospection,
    rules: [...new Set([...fields].flatMap((field) => supergraph.rules.get(field) ?? []))],
    overrides: [...new Map(overrides.map((each) => [each.field, each])).values()],
    labels: [...new Set(overrides.map(({ label }) => label))],
  };
}
