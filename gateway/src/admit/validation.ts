import {
  type DocumentNode,
  type GraphQLFormattedError,
  type GraphQLSchema,
  NoFragmentCyclesRule,
  NoSchemaIntrospectionCustomRule,
  NoUnusedFragmentsRule,
  specifiedRules,
  UniqueFragmentNamesRule,
  type ValidationRule,
  validate,
} from 'graphql';
import { Refusal } from '../core/errors.ts';
import { formatErrors } from './errors.ts';
import { checkRepeats, checkSize } from './limits.ts';
import { knownOperationType, unconditionalSubscriptionRoot, usableNames, validDefers } from './rules.ts';
import type { Limits } from './settings.ts';

/** Once these hold, every fragment is within the measured size. */
const FRAGMENT_RULES: ValidationRule[] = [UniqueFragmentNamesRule, NoUnusedFragmentsRule, NoFragmentCyclesRule];
const OPERATION_RULES = [knownOperationType, unconditionalSubscriptionRoot, validDefers];
const OTHER_RULES = [...specifiedRules.filter((rule) => !FRAGMENT_RULES.includes(rule)), usableNames];

function breaches(schema: GraphQLSchema, document: DocumentNode, rules: ValidationRule[]): GraphQLFormattedError[] {
  return formatErrors(validate(schema, document, rules), 'GRAPHQL_VALIDATION_FAILED');
}

/** The checks whose time is in proportion to the document. They come first, and bound the time that the others can take. */
export function checkBounds(schema: GraphQLSchema, document: DocumentNode, limits: Limits): void {
  checkSize(document, limits);
  const aboutFragments = breaches(schema, document, FRAGMENT_RULES);
  if (aboutFragments.length > 0) throw new Refusal(400, aboutFragments);
  checkRepeats(document, limits);
}

/** The rest of validation, for a document that has passed `checkBounds`. */
export function checkRules(schema: GraphQLSchema, document: DocumentNode, limits: Limits): GraphQLFormattedError[] {
  const aboutOperations = breaches(schema, document, OPERATION_RULES);
  if (aboutOperations.length > 0) return aboutOperations;
  return breaches(
    schema,
    document,
    limits.INTROSPECTION ? OTHER_RULES : [...OTHER_RULES, NoSchemaIntrospectionCustomRule],
  );
}
