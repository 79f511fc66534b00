import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addTypenameToDocument } from '@apollo/client/utilities';
import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as operations from '@graphql-codegen/typescript-operations';
import {
  buildASTSchema,
  concatAST,
  type DocumentNode,
  type GraphQLSchema,
  isAbstractType,
  isNullableType,
  parse,
  print,
  Source,
  TypeInfo,
  validate,
  visit,
  visitWithTypeInfo,
} from 'graphql';

const ROOT = import.meta.dirname;
const NOTICE = 'Generated from the schema and src/**/*.graphql by `npm run compose`. Do not edit.';

/** The gateway serves this directive, which graphql 16 does not know. */
const DEFER = 'directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT';

const CONFIG = {
  // Apollo Client asks for `__typename` everywhere but at the root.
  nonOptionalTypename: true,
  skipTypeNameForRoot: true,
  useTypeImports: true,
  documentNodeImport: '@apollo/client#TypedDocumentNode',
  defaultScalarType: 'unknown',
  scalars: { ID: 'string', Date: 'string', DateTime: 'string', NonNegativeInt: 'number' },
};

/** Tells the cache which types a fragment on an interface or a union matches. */
function printPossibleTypes(schema: GraphQLSchema): string {
  const entries = Object.values(schema.getTypeMap())
    .filter(isAbstractType)
    .map((type) => [type.name, schema.getPossibleTypes(type).map(({ name }) => name)] as const)
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, members]) => `  ${name}: ${JSON.stringify(members.toSorted())},\n`);
  return `export const possibleTypes = {\n${entries.join('')}};\n`;
}

/** Every field in use that can fail, by how it is paged. The cache gives each a policy, so none can be left without. */
function printNullableFields(schema: GraphQLSchema, document: DocumentNode): string {
  const info = new TypeInfo(schema);
  const lines = new Set<string>();
  const note = (): void => {
    const [parent, field] = [info.getParentType(), info.getFieldDef()];
    if (!parent || !field || !isNullableType(field.type)) return;
    if (parent === schema.getMutationType() || parent === schema.getSubscriptionType()) return;
    const paging = field.args.find(({ name }) => name === 'after' || name === 'limit')?.name ?? 'none';
    lines.add(`  ${JSON.stringify([parent.name, field.name, paging])},\n`);
  };
  visit(document, visitWithTypeInfo(info, { Field: note }));
  return `export const nullableFields = [\n${[...lines].sort().join('')}] as const;\n`;
}

/** The app's generated files for a client-facing schema. Throws if an operation is not valid against it. */
export async function generate(schemaSdl: string): Promise<{ path: string; content: string }[]> {
  const schemaDocument = parse(schemaSdl.includes('directive @defer') ? schemaSdl : `${DEFER}\n${schemaSdl}`);
  const schema = buildASTSchema(schemaDocument);
  const documents = globSync('src/**/*.graphql', { cwd: ROOT })
    .toSorted()
    .map((file) => ({ location: file, document: parse(new Source(readFileSync(join(ROOT, file), 'utf8'), file)) }));
  const everything = concatAST(documents.map(({ document }) => document));
  const errors = validate(schema, everything);
  if (errors.length > 0) throw new Error(errors.join('\n\n'));

  const typed = await codegen({
    filename: 'graphql.ts',
    schema: schemaDocument,
    schemaAst: schema,
    documents,
    skipDocumentsValidation: true,
    config: CONFIG,
    plugins: [{ operations: {} }, { typedDocumentNode: {} }],
    pluginMap: { operations, typedDocumentNode },
  });
  const parts = [`// ${NOTICE}`, typed, printPossibleTypes(schema), printNullableFields(schema, everything)];
  return [
    { path: join(ROOT, 'src/generated/graphql.ts'), content: parts.join('\n') },
    // The operations as they are sent, for `rover persisted-queries generate`, which adds no `__typename` itself.
    {
      path: join(ROOT, 'generated/operations.graphql'),
      content: `# ${NOTICE}\n\n${print(addTypenameToDocument(everything))}\n`,
    },
  ];
}
