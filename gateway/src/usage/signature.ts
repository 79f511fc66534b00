import { calculateReferencedFieldsByType, usageReportingSignature } from '@apollo/utils.usagereporting';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import type { Signature } from '../core/operation.ts';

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
