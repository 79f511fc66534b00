import { composeSubgraphs, describeProblem } from '@backline/checks';
import { StartupError } from '@backline/service';
import { readSupergraphConfig } from './config.ts';
import { displayPath } from './files.ts';
import { generateFiles, isOutOfDate } from './generated-files.ts';
import { loadSubgraphs } from './load-subgraphs.ts';
import { writeAtomically } from './write-atomically.ts';

/** `backline compose`. */
export async function compose(options: { config?: string }): Promise<void> {
  const config = readSupergraphConfig(options.config);
  const subgraphs = await loadSubgraphs(config, console.error);
  const composition = composeSubgraphs(subgraphs);
  const generated = await generateFiles(config, subgraphs, composition.supergraph);

  const changed = generated.files.filter(isOutOfDate);
  for (const { path, content } of changed) {
    await writeAtomically(path, content);
    console.log(`Wrote ${displayPath(path)}`);
  }
  for (const problem of [...(composition.problems ?? []), ...generated.problems])
    console.error(describeProblem(problem));
  if (composition.problems) throw new StartupError('The subgraphs do not compose, so the supergraph is as it was.');
  if (generated.problems.length > 0) throw new StartupError('The subgraphs compose, but some types were not written.');
  for (const hint of composition.hints) console.log(`Hint ${describeProblem(hint)}`);
  console.log(`Composed ${subgraphs.length} subgraphs.${changed.length === 0 ? ' Everything was up to date.' : ''}`);
}
