import { type ASTNode, type DocumentNode, Kind, parse, print, visit } from 'graphql';
import { parseSupergraph } from './client-schema.ts';
import { type Element, elementsOf } from './elements.ts';
import type { Subgraph } from './subgraph.ts';

/** Apollo's extraction keeps what planning needs, and drops these with the descriptions. */
const DROPPED_DIRECTIVES = new Set(['deprecated', 'specifiedBy', 'oneOf', 'inaccessible', 'tag']);
/** It drops these too. Composition copies them from a type to its interfaces, where a subgraph may not write them. */
const ACCESS_DIRECTIVE = /^(?:federation__)?(?:authenticated|requiresScopes|policy)$/;
const PREFIXED_DIRECTIVE = /@federation__(cost|listSize)\b/g;

/** Extraction spells `@cost` with a prefix, and composition refuses two spellings. Services import it. */
function withImportedNames(sdl: string): string {
  const names = new Set([...sdl.matchAll(PREFIXED_DIRECTIVE)].map(([, name]) => `"@${name}", `));
  return sdl.replace(PREFIXED_DIRECTIVE, '@$1').replace('import: [', `import: [${[...names].join('')}`);
}

function withAccessImports(sdl: string): string {
  const used = new Set(sdl.match(/@(?:authenticated|requiresScopes|policy)\b/g));
  return sdl.replace('import: [', `import: [${[...used].map((name) => `"${name}", `).join('')}`);
}

function restore(document: DocumentNode, composed: ReadonlyMap<string, Element['node']>): DocumentNode {
  const owned = elementsOf(document).filter(({ isExternal }) => !isExternal);
  const originals = new Map(owned.map(({ node, coordinate }) => [node.loc, composed.get(coordinate)]));
  return visit(document, {
    leave(node: ASTNode, _key, _parent, _path, ancestors) {
      const directives = ('directives' in node && node.directives) || [];
      // The definition would name a Query type even in a subgraph that has none.
      if (node.kind === Kind.SCHEMA_DEFINITION) return { kind: Kind.SCHEMA_EXTENSION, directives };
      const original = originals.get(node.loc);
      if (!original) return undefined;
      const isCopy = [original, ancestors.at(-1)].some(
        (each) => each && 'kind' in each && each.kind.startsWith('Interface'),
      );
      const isDropped = (name: string): boolean =>
        DROPPED_DIRECTIVES.has(name) || (!isCopy && ACCESS_DIRECTIVE.test(name));
      const dropped = original.directives?.filter(({ name }) => isDropped(name.value)) ?? [];
      const description = 'description' in original ? original.description : undefined;
      return { ...node, description, directives: [...directives, ...dropped] };
    },
  });
}

/** Schemas that compose to the same graph as `supergraph`, for when the ones that it was made from are not at hand. */
export function recoverSubgraphs(supergraph: string, origin: string): Subgraph[] {
  const extracted = parseSupergraph(supergraph, origin).subgraphs().values();
  const composed = new Map(elementsOf(parse(supergraph)).map(({ coordinate, node }) => [coordinate, node]));
  return extracted.map((subgraph) => ({
    name: subgraph.name,
    url: subgraph.url,
    sdl: withAccessImports(print(restore(parse(withImportedNames(subgraph.toString())), composed))),
    file: `${subgraph.name} in ${origin}`,
  }));
}
