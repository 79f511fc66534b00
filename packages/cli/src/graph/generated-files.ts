import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { toError } from '@backline/service';
import { SUPERGRAPH_FILE, type SupergraphConfig } from './config.ts';
import { readSource } from './files.ts';
import type { Problem } from './problem.ts';
import { generateResolverTypes, RESOLVER_TYPES_FILE } from './resolver-types.ts';
import type { Subgraph } from './subgraphs.ts';

export interface GeneratedFile {
  path: string;
  content: string;
}

export interface Generated {
  files: GeneratedFile[];
  problems: Problem[];
}

/**
 * Every committed file that follows from the schemas. Each stands alone, so a schema that is half written holds up
 * only its own types and what needs the supergraph.
 */
export async function generateFiles(
  config: SupergraphConfig,
  subgraphs: readonly Subgraph[],
  supergraph: string | undefined,
): Promise<Generated> {
  const files: GeneratedFile[] = [];
  const problems: Problem[] = [];
  for (const subgraph of subgraphs) {
    const folder = config.subgraphs.find(({ name }) => name === subgraph.name)?.service?.folder;
    if (folder === undefined) continue;
    try {
      files.push({ path: join(folder, RESOLVER_TYPES_FILE), content: await generateResolverTypes(subgraph, folder) });
    } catch (error) {
      const places = [{ subgraph: subgraph.name, file: subgraph.file }];
      // Where nothing composes, composition has already named the fault, and with its line.
      if (supergraph) problems.push({ code: 'CODEGEN_FAILED', message: toError(error).message, places });
    }
  }
  if (supergraph) files.push({ path: join(config.root, SUPERGRAPH_FILE), content: supergraph });
  return { files, problems };
}

export function isOutOfDate({ path, content }: GeneratedFile): boolean {
  return !existsSync(path) || readSource(path) !== content;
}
