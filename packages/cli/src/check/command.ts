import { resolve } from 'node:path';
import { readEnvironment } from '@backline/service';
import { readSupergraphConfig } from '../graph/config.ts';
import { writeAtomically } from '../graph/write-atomically.ts';
import { checkProject } from './check.ts';
import { manifestsFor } from './operations.ts';
import { type Format, render } from './render.ts';

interface CheckFlags {
  base?: string;
  format: Format;
  output?: string;
  manifest?: string[];
  config?: string;
}

/** `backline check`. */
export async function check({ base, format, output, manifest, config }: CheckFlags): Promise<void> {
  const environment = readEnvironment();
  const manifests = manifestsFor(environment, manifest);
  const report = await checkProject(readSupergraphConfig(config, environment), { base, manifests, environment });
  if (output !== undefined) await writeAtomically(resolve(output), `${render(report, format)}\n`);
  console.log(render(report, output === undefined ? format : 'text'));
  if (!report.passed) process.exitCode = 1;
}
