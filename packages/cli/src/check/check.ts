import {
  APPROVALS_FILE,
  clientSchemaOf,
  conclude,
  examine,
  findUndescribed,
  type Problem,
  type Report,
  type Subgraph,
} from '@backline/checks';
import type { Environment } from '@backline/service';
import { readApprovals } from '../graph/approvals.ts';
import type { SupergraphConfig } from '../graph/config.ts';
import { displayPath } from '../graph/files.ts';
import { generateFiles, isOutOfDate } from '../graph/generated-files.ts';
import { loadSubgraphs } from '../graph/load-subgraphs.ts';
import { findOperations } from '../graph/operations.ts';
import { readBase } from './base.ts';

export interface CheckOptions {
  base?: string | undefined;
  environment?: Environment | undefined;
  manifests?: readonly string[] | undefined;
}

async function findOutOfDate(config: SupergraphConfig, subgraphs: Subgraph[], supergraph: string): Promise<Problem[]> {
  const { files, problems } = await generateFiles(config, subgraphs, supergraph);
  const places = files.filter(isOutOfDate).map(({ path }) => ({ file: displayPath(path, config.root) }));
  const message = 'Generated files do not match the schemas. Run `npm run compose` and commit what it writes.';
  return places.length > 0 ? [...problems, { code: 'OUT_OF_DATE', message, places }] : problems;
}

/** Checks the working tree. Writes nothing. */
export async function checkProject(config: SupergraphConfig, options: CheckOptions = {}): Promise<Report> {
  const base = readBase(options.base, config);
  const unread: string[] = [];
  const subgraphs = await loadSubgraphs(config, (sentence) => unread.push(sentence));
  const known = findOperations(config.root, options.manifests ?? []);
  const approvals = readApprovals(config.root);
  const { supergraph, problems, changes, operations } = await examine({
    subgraphs,
    before: base.graph,
    operations: known.operations,
    approvals,
    environment: options.environment,
  });
  if (supergraph) {
    problems.push(...findUndescribed(clientSchemaOf(supergraph), subgraphs));
    problems.push(...(await findOutOfDate(config, subgraphs, supergraph)));
  }
  const wasCompared = Boolean(supergraph && base.graph);
  const unused = wasCompared ? [...approvals.keys()].filter((id) => !changes.some((change) => change.id === id)) : [];
  return conclude({
    base: wasCompared ? base.name : null,
    problems: [...problems, ...known.problems],
    changes,
    subgraphs: subgraphs.length,
    operations,
    notes: [
      ...base.notes,
      ...unread,
      ...unused.map(
        (id) =>
          `${APPROVALS_FILE} approves \`${id}\`, which is not among these changes. Delete it once that is published.`,
      ),
    ],
  });
}
