import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { clientSchemaOf, locatorFor, type Place, type Problem, type Subgraph } from '@backline/checks';
import { toError } from '@backline/service';
import { printSchema } from 'graphql';
import { SUPERGRAPH_FILE, type SupergraphConfig } from './config.ts';
import { readSource } from './files.ts';
import { REFERENCE_FILE, renderReference } from './reference.ts';
import { generateResolverTypes, RESOLVER_TYPES_FILE } from './resolver-types.ts';

const WEB_GENERATORS = ['web/codegen.ts', 'registry/console/codegen.ts'];
/** Kustomize reads no file outside its own folder. */
const KUBERNETES_FOLDER = 'deploy/kubernetes';

export interface GeneratedFile {
  path: string;
  content: string;
}

export interface Generated {
  files: GeneratedFile[];
  problems: Problem[];
}

async function generateWebTypes(generator: string, clientSdl: string): Promise<GeneratedFile[]> {
  const web: { generate(sdl: string): Promise<GeneratedFile[]> } = await import(pathToFileURL(generator).href);
  const files = await web.generate(clientSdl);
  return files.map(({ path, content }) => ({ path: resolve(dirname(generator), path), content }));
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
  async function attempt(place: Place, generate: () => Promise<GeneratedFile[]>): Promise<void> {
    try {
      files.push(...(await generate()));
    } catch (error) {
      // Where nothing composes, composition has already named the fault, and with its line.
      if (supergraph) problems.push({ code: 'CODEGEN_FAILED', message: toError(error).message, places: [place] });
    }
  }

  for (const subgraph of subgraphs) {
    const folder = config.subgraphs.find(({ name }) => name === subgraph.name)?.service?.folder;
    if (folder === undefined) continue;
    await attempt({ subgraph: subgraph.name, file: subgraph.file }, async () => [
      { path: join(folder, RESOLVER_TYPES_FILE), content: await generateResolverTypes(subgraph, folder) },
    ]);
  }
  if (!supergraph) return { files, problems };

  files.push({ path: join(config.root, SUPERGRAPH_FILE), content: supergraph });
  if (existsSync(join(config.root, KUBERNETES_FOLDER))) {
    files.push({ path: join(config.root, KUBERNETES_FOLDER, 'generated', SUPERGRAPH_FILE), content: supergraph });
  }
  const schema = clientSchemaOf(supergraph);
  const reference = join(config.root, REFERENCE_FILE);
  if (existsSync(dirname(reference))) {
    const locate = locatorFor(subgraphs);
    const content = renderReference(schema, (coordinate) => locate(coordinate).map(({ subgraph }) => subgraph));
    files.push({ path: reference, content });
  }
  for (const file of WEB_GENERATORS) {
    const generator = join(config.root, file);
    if (existsSync(generator)) await attempt({ file }, () => generateWebTypes(generator, printSchema(schema)));
  }
  return { files, problems };
}

export function isOutOfDate({ path, content }: GeneratedFile): boolean {
  return !existsSync(path) || readSource(path) !== content;
}
