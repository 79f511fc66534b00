import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  NoFragmentCyclesRule,
  NoSchemaIntrospectionCustomRule,
  NoUnusedFragmentsRule,
  specifiedRules,
  UniqueFragmentNamesRule,
  type ValidationRule,
  validate,
} from 'graphql';
import type { Limits } from '../config.ts';
import { withCode } from '../errors.ts';
import { checkRepeats, checkSize } from './limits.ts';

/** Once these hold, every fragment is within the measured size. */
const FRAGMENT_RULES = [UniqueFragmentNamesRule, NoUnusedFragmentsRule, NoFragmentCyclesRule];
const OTHER_RULES = specifiedRules.filter((rule) => !FRAGMENT_RULES.includes(rule as never));

/** Names that would collide with federation's own, or with a JavaScript object's prototype. */
const noReservedNames: ValidationRule = (context) => ({
  Field(node) {
    const alias = node.alias?.value;
    if (alias !== '__proto__' && (alias !== '__typename' || node.name.value === alias)) return;
    context.reportError(new GraphQLError(`The alias "${alias}" is reserved.`, { nodes: node }));
  },
  VariableDefinition(node) {
    const name = node.variable.name.value;
    if (name !== 'representations' && name !== '__proto__') return;
    context.reportError(new GraphQLError(`The variable name "$${name}" is reserved.`, { nodes: node }));
  },
});

/** The reasons to refuse a document. The cheap checks come first, and bound the time that the others can take. */
export function validateDocument(schema: GraphQLSchema, document: DocumentNode, limits: Limits): GraphQLError[] {
  const breaches = (rules: readonly ValidationRule[]): GraphQLError[] =>
    validate(schema, document, rules).map((error) => withCode('GRAPHQL_VALIDATION_FAILED', error));
  try {
    checkSize(document, limits);
    const aboutFragments = breaches(FRAGMENT_RULES);
    if (aboutFragments.length > 0) return aboutFragments;
    checkRepeats(document, limits);
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    throw error;
  }
  return breaches([
    ...OTHER_RULES,
    noReservedNames,
    ...(limits.INTROSPECTION ? [] : [NoSchemaIntrospectionCustomRule]),
  ]);
}
