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
import { checkRepeats, checkSize } from './limits.ts';
import { knownOperationType, noReservedNames, unconditionalSubscriptionRoot, validDefers } from './rules.ts';
import type { Limits } from './settings.ts';

/** Once these hold, every fragment is within the measured size. */
const FRAGMENT_RULES: ValidationRule[] = [UniqueFragmentNamesRule, NoUnusedFragmentsRule, NoFragmentCyclesRule];
const OPERATION_RULES = [knownOperationType, unconditionalSubscriptionRoot, validDefers];
const OTHER_RULES = [...specifiedRules.filter((rule) => !FRAGMENT_RULES.includes(rule)), noReservedNames];

/** The reasons to refuse a document. The cheap checks come first, and bound the time that the others can take. */
export function validateDocument(
  schema: GraphQLSchema,
  document: DocumentNode,
  limits: Limits,
): readonly GraphQLError[] {
  try {
    checkSize(document, limits);
    const aboutFragments = validate(schema, document, FRAGMENT_RULES);
    if (aboutFragments.length > 0) return aboutFragments;
    checkRepeats(document, limits);
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    throw error;
  }
  const aboutOperations = validate(schema, document, OPERATION_RULES);
  if (aboutOperations.length > 0) return aboutOperations;
  return validate(
    schema,
    document,
    limits.INTROSPECTION ? OTHER_RULES : [...OTHER_RULES, NoSchemaIntrospectionCustomRule],
  );
}
