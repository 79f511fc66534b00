import { calculateReferencedFieldsByType, usageReportingSignature } from '@apollo/utils.usagereporting';
import type { DocumentNode, GraphQLSchema } from 'graphql';

/** An operation as usage reports name it: without its aliases, strings, numbers, lists and input objects. */
export interface Signature {
  key: string;
  fieldsByType: Record<string, { fieldNames: string[]; isInterface: boolean }>;
}

/** The document must be valid, and `name` the operation's own. */
export function signatureOf(schema: GraphQLSchema, document: DocumentNode, name: string | undefined): Signature {
  const fields = calculateReferencedFieldsByType({ schema, document, resolvedOperationName: name ?? null });
  return {
    key: `# ${name ?? '-'}\n${usageReportingSignature(document, name ?? '')}`,
    fieldsByType: Object.fromEntries(
      Object.entries(fields).map(([type, { fieldNames, isInterface }]) => [type, { fieldNames, isInterface }]),
    ),
  };
}
