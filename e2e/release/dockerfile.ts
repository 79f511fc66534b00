import { mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../support/stack.ts';
import { copyCheckout, shell } from './checkout.ts';

/** What the last stage says of the process, for one value of PART. */
export interface Image {
  /** Stands for `/`. */
  root: string;
  environment: Record<string, string>;
  workdir: string;
  user: string;
  command: string[];
  healthCheck: string[];
}

const [, BUILD_STAGE = '', LAST_STAGE = ''] = readFileSync(join(REPOSITORY, 'Dockerfile'), 'utf8')
  .replaceAll('\\\n', '')
  .split(/^FROM .*$/m);

function instructions(stage: string, keyword: string): string[] {
  return stage.split('\n').flatMap((line) => (line.startsWith(`${keyword} `) ? [line.slice(keyword.length + 1)] : []));
}

function only(stage: string, keyword: string): string {
  const [first, ...others] = instructions(stage, keyword);
  if (first === undefined || others.length > 0) throw new Error(`This stage should have exactly one ${keyword}.`);
  return first;
}

/** Runs the Dockerfile's own commands in a copy of the checkout, keeps what its last stage copies, and deletes the rest. */
export async function buildImages(packageFolders: readonly string[], folder: string): Promise<Record<string, Image>> {
  const source = join(folder, 'source');
  const [shared = '', ofImage = ''] = BUILD_STAGE.split(/^ARG PART$/m);
  const [, from = '', to = ''] = only(LAST_STAGE, 'COPY').split(' ');
  const output = from.replace(only(BUILD_STAGE, 'WORKDIR'), source);
  copyCheckout(source);
  for (const line of instructions(shared, 'RUN')) await shell(line, source);

  const images: Record<string, Image> = {};
  for (const packageFolder of packageFolders) {
    const root = join(folder, packageFolder.replaceAll('/', '-'));
    for (const line of instructions(ofImage, 'RUN')) await shell(`umask 027; ${line}`, source, { PART: packageFolder });
    mkdirSync(root);
    // Like COPY, this keeps the modes, which the strict umask above puts to the test.
    renameSync(output, join(root, to));
    images[packageFolder] = {
      root,
      environment: Object.fromEntries(
        instructions(LAST_STAGE, 'ENV')
          .flatMap((line) => line.split(' '))
          .map((pair) => pair.split('=')),
      ),
      workdir: only(LAST_STAGE, 'WORKDIR').replace('$PART', packageFolder),
      user: only(LAST_STAGE, 'USER'),
      command: JSON.parse(only(LAST_STAGE, 'CMD')),
      healthCheck: JSON.parse(only(LAST_STAGE, 'HEALTHCHECK').replace(/^.*? CMD /, '')),
    };
  }
  rmSync(source, { recursive: true });
  return images;
}
