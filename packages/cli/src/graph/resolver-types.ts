import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE_HINT_ENUM, parseSubgraph, type Subgraph } from '@backline/checks';
import { codegen } from '@graphql-codegen/core';
import * as typescript from '@graphql-codegen/typescript';
import * as typescriptResolvers from '@graphql-codegen/typescript-resolvers';
import { concatAST, type DocumentNode, isTypeDefinitionNode, isTypeExtensionNode, Kind, parse, visit } from 'graphql';
import { readSource } from './files.ts';

export const RESOLVER_TYPES_FILE = 'src/generated/resolvers.ts';

const HEADER = '// Generated from schema.graphql and src/models.ts by `npm run compose`. Do not edit.\n';
const DIRECTIVES_THAT_SHAPE_TYPES = new Set(['key', 'external', 'requires', 'provides', 'deprecated', 'oneOf']);
// The plugin's own definitions are those of Federation 1.
const FEDERATION_DIRECTIVES = parse(`
  directive @key(fields: String!, resolvable: Boolean) repeatable on OBJECT | INTERFACE
  directive @external(reason: String) on OBJECT | FIELD_DEFINITION
  directive @requires(fields: String!) on FIELD_DEFINITION
  directive @provides(fields: String!) on FIELD_DEFINITION
`);
const EXPORTED_MODEL = /^export\s+(?:declare\s+)?(?:type|interface|class)\s+(\w+)|^export\s+(?:type\s+)?\{([^}]*)\}/gm;

const CONFIG = {
  federation: true,
  disableFederationDirectiveAndScalarInjection: true,
  useTypeImports: true,
  enumsAsTypes: true,
  immutableTypes: true,
  disableDescriptions: true,
  skipTypename: true,
  makeResolverTypeCallable: true,
  avoidOptionals: { defaultValue: true },
  defaultScalarType: 'unknown',
  // Resolvers may return `undefined` for null, so `rows[0]` and `map.get(id)` need no `?? null`.
  maybeValue: 'T | null | undefined',
  scalars: { ID: 'string', Date: 'string', DateTime: 'Date | string', NonNegativeInt: 'number' },
};

function exportedNames(file: string): Set<string> {
  const source = existsSync(file) ? readSource(file) : '';
  const clauses = [...source.matchAll(EXPORTED_MODEL)].flatMap(([, name, list]) => name ?? list?.split(',') ?? []);
  return new Set(clauses.map((clause) => clause.trim().split(/\s+/).at(-1) ?? ''));
}

/** Drops `@link`, cache hints and whatever else no resolver sees. */
function typesOnly(document: DocumentNode): DocumentNode {
  return visit(document, {
    SchemaExtension: (node) => (node.operationTypes?.length ? undefined : null),
    DirectiveDefinition: () => null,
    EnumTypeDefinition: (node) => (node.name.value === CACHE_HINT_ENUM ? null : undefined),
    Directive: (node) => (DIRECTIVES_THAT_SHAPE_TYPES.has(node.name.value) ? undefined : null),
  });
}

/** The text of a service's generated resolver types. An exported `XModel` in src/models.ts is the parent of `X`. */
export async function generateResolverTypes(subgraph: Subgraph, folder: string): Promise<string> {
  const schema = typesOnly(parseSubgraph(subgraph));
  const models = exportedNames(join(folder, 'src/models.ts'));
  const mappers = schema.definitions
    .filter((node) => isTypeDefinitionNode(node) || isTypeExtensionNode(node))
    .filter((node) => node.kind !== Kind.INPUT_OBJECT_TYPE_DEFINITION && models.has(`${node.name.value}Model`))
    .map(({ name }) => [name.value, `../models.ts#${name.value}Model`]);
  const code = await codegen({
    filename: RESOLVER_TYPES_FILE,
    schema: concatAST([schema, FEDERATION_DIRECTIVES]),
    documents: [],
    config: { ...CONFIG, contextType: '../context.ts#Context', mappers: Object.fromEntries(mappers) },
    plugins: [{ typescript: {} }, { typescriptResolvers: {} }],
    pluginMap: { typescript, typescriptResolvers },
  });
  return HEADER + withoutAny(code);
}

/** The plugin has no setting for these. A subscription's event is then the field's value, unless `resolve` says more. */
function withoutAny(code: string): string {
  return code
    .replace('subscribe: SubscriptionSubscribeFn<any,', 'subscribe: SubscriptionSubscribeFn<unknown,')
    .replace('resolve: SubscriptionResolveFn<TResult, any,', 'resolve: SubscriptionResolveFn<TResult, never,')
    .replace('(...args: any[])', '(...args: never[])')
    .replace(/(GraphQLScalarTypeConfig<.*), any>/g, '$1, unknown>');
}
