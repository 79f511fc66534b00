import { relative, sep } from 'node:path';
import { type Graph, recoverSubgraphs } from '@backline/checks';
import { StartupError } from '@backline/service';
import { parse } from 'graphql';
import { SUPERGRAPH_FILE, type SupergraphConfig } from '../graph/config.ts';
import { displayPath } from '../graph/files.ts';
import { type Git, gitIn } from '../graph/git.ts';

export interface Base {
  name: string;
  graph: Graph | undefined;
  notes: string[];
}

const MAIN_BRANCHES = ['origin/main', 'main'];

function commitOf(ref: string, git: Git): string | undefined {
  return git('rev-parse', '--verify', '--short', '--end-of-options', `${ref}^{commit}`)?.trim();
}

/** A change may be the very one that fixes a file, so one that is broken at the base counts as absent. */
function isGraphQL(text: string): boolean {
  try {
    return Boolean(parse(text));
  } catch {
    return false;
  }
}

function graphAt(commit: string, name: string, config: SupergraphConfig, git: Git): Graph | undefined {
  const show = (path: string): string | undefined => git('show', `${commit}:./${path.replaceAll(sep, '/')}`);
  const files = config.subgraphs.flatMap(({ name, routingUrl: url, schema }) => {
    const sdl = schema.kind === 'file' && show(relative(config.root, schema.path));
    return sdl && isGraphQL(sdl) ? { name, url, sdl, file: displayPath(schema.path, config.root) } : [];
  });
  const supergraph = show(SUPERGRAPH_FILE);
  if (supergraph === undefined || !isGraphQL(supergraph)) return undefined;
  const origin = `${SUPERGRAPH_FILE} at ${name}`;
  // A subgraph that has since been removed or moved, or that has no file, is known only from the supergraph.
  const subgraphs = recoverSubgraphs(supergraph, origin).map(
    (recovered) => files.find((file) => file.name === recovered.name) ?? recovered,
  );
  return { supergraph, subgraphs };
}

/** The graph at a git ref. With none given, that is where this branch left main, or else the last commit. */
export function readBase(ref: string | undefined, config: SupergraphConfig): Base {
  const git = gitIn(config.root);
  const forkPoints =
    ref === undefined ? MAIN_BRANCHES.flatMap((branch) => git('merge-base', 'HEAD', branch)?.trim() ?? []) : [];
  const commit = commitOf(ref ?? forkPoints[0] ?? 'HEAD', git);
  if (commit === undefined && ref === undefined) {
    return { name: '', graph: undefined, notes: ['There is no git commit to compare with, so no change was graded.'] };
  }
  if (commit === undefined) {
    throw new StartupError(
      git('rev-parse', '--git-dir') === undefined
        ? `--base needs git, and ${config.root} to be in a repository.`
        : `--base names ${JSON.stringify(ref)}, which is not a commit here. Check its spelling, or fetch it.`,
    );
  }
  const name = ref ?? commit;
  const graph = graphAt(commit, name, config, git);
  if (!graph) return { name, graph, notes: [`${name} has no readable ${SUPERGRAPH_FILE}, so no change was graded.`] };
  const isBehind = git('merge-base', '--is-ancestor', commit, 'HEAD') === undefined;
  const advice = `${name} has commits that this branch lacks, and what they added counts as removed. Merge or rebase first.`;
  return { name, graph, notes: isBehind ? [advice] : [] };
}
