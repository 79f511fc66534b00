import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../../e2e/support/stack.ts';

const FOLDER = join(REPOSITORY, 'examples');

export function exampleNames(): string[] {
  return readdirSync(FOLDER).flatMap((file) => /^(.*)\.graphql$/.exec(file)?.[1] ?? []);
}

export function readExample(name: string): string {
  return readFileSync(join(FOLDER, `${name}.graphql`), 'utf8');
}
