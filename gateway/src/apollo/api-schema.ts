import { buildSchema, extendSchema, type GraphQLSchema, parse, print } from 'graphql';

const DEFER = parse(`
  "Lets the fragment's fields arrive after the rest of the response, if the client accepts \`multipart/mixed\`."
  directive @defer(
    "Deferred when true."
    if: Boolean! = true
    "Names the fragment in the part that carries it. It must be a literal, and unique in the operation."
    label: String
  ) on FRAGMENT_SPREAD | INLINE_FRAGMENT
`);

/** The text that `schema` was built from. `printSchema` throws on a custom scalar whose default is an object. */
export function sdlOf(schema: GraphQLSchema): string {
  const types = [schema, ...Object.values(schema.getTypeMap())];
  const nodes = types.flatMap(({ astNode, extensionASTNodes }) => [astNode, ...extensionASTNodes]);
  const directives = schema.getDirectives().map(({ astNode }) => astNode);
  return [...directives, ...nodes].flatMap((node) => (node ? print(node) : [])).join('\n');
}

/** What clients see: Apollo's API schema, and `@defer`. Each thread builds its own from the text. */
export function buildApiSchema(apiSdl: string): GraphQLSchema {
  const schema = buildSchema(apiSdl, { assumeValidSDL: true, noLocation: true });
  return schema.getDirective('defer') ? schema : extendSchema(schema, DEFER);
}
