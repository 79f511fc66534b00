import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as operations from '@graphql-codegen/typescript-operations';
import { buildASTSchema, type DocumentNode, parse, validate } from 'graphql';

const NOTICE = "Generated from the registry's schema and src/api/operations.graphql by `npm run compose`. Do not edit.";

const read = (path: string): DocumentNode => parse(readFileSync(join(import.meta.dirname, path), 'utf8'));

/** The console's typed operations. Throws if one is not valid against the registry's schema. */
export async function generate(): Promise<{ path: string; content: string }[]> {
  const [schema, document] = [read('../schema.graphql'), read('src/api/operations.graphql')];
  const errors = validate(buildASTSchema(schema), document);
  if (errors.length > 0) throw new Error(errors.join('\n\n'));
  const typed = await codegen({
    filename: 'graphql.ts',
    schema,
    documents: [{ document }],
    skipDocumentsValidation: true,
    config: { documentMode: 'string', useTypeImports: true, scalars: { ID: 'string', Timestamp: 'string' } },
    plugins: [{ operations: {} }, { typedDocumentNode: {} }],
    pluginMap: { operations, typedDocumentNode },
  });
  return [{ path: join(import.meta.dirname, 'src/generated/graphql.ts'), content: `// ${NOTICE}\n${typed}` }];
}
