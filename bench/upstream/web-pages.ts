import { readFileSync } from 'node:fs';
import { type ASTNode, parse, print, separateOperations, visit } from 'graphql';

const OPERATIONS = new URL('../../web/generated/operations.graphql', import.meta.url);
const PAGES = ['SearchPage', 'ArtistPage', 'AlbumPage', 'SongPage'] as const;

export type PageName = (typeof PAGES)[number];

function withoutDeferred<Node extends ASTNode>(node: Node): Node {
  const isDeferred = (each: ASTNode): boolean =>
    'directives' in each && (each.directives ?? []).some(({ name }) => name.value === 'defer');
  return visit(node, {
    enter: (each) => (isDeferred(each) ? null : undefined),
    leave: (each) => (isEmptied(each) ? null : undefined),
  });
}

function isEmptied(node: ASTNode): boolean {
  return node.kind === 'InlineFragment' && node.selectionSet.selections.length === 0;
}

function withoutUnusedVariables(node: ASTNode): ASTNode {
  const used = new Set<string>();
  visit(node, { VariableDefinition: () => false, Variable: ({ name }) => void used.add(name.value) });
  return visit(node, { VariableDefinition: ({ variable }) => (used.has(variable.name.value) ? undefined : null) });
}

/**
 * The web app's own operations, as far as each page's first paint. What they defer (lyrics, concerts, profiles, likes)
 * comes from other upstreams and costs no iTunes call.
 */
export function readWebPages(): Record<PageName, string> {
  const operations = separateOperations(withoutDeferred(parse(readFileSync(OPERATIONS, 'utf8'))));
  const pages = PAGES.map((name) => {
    const operation = operations[name];
    if (!operation) throw new Error(`The web app has no operation named ${name}.`);
    return [name, print(withoutUnusedVariables(operation))];
  });
  return Object.fromEntries(pages);
}
