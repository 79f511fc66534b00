import { existsSync, globSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import {
  type KnownOperation,
  type KnownOperations,
  type Problem,
  placeOf,
  syntaxProblem,
} from '@backline/checks/report';
import { type Environment, StartupError, toError } from '@backline/service';
import { concatAST, type DocumentNode, GraphQLError, Kind, parse, Source, separateOperations, visit } from 'graphql';
import { z } from 'zod';
import { displayPath, readSource } from './files.ts';

const EXAMPLES = 'examples/**/*.{graphql,gql}';
const WEB_SOURCES = 'web/src/**/*.{graphql,gql}';
const MANIFESTS = '**/*persisted-quer*.json';
const SKIPPED_FOLDERS = new Set(['node_modules', 'dist', 'generated', 'tests']);
/** Apollo Client acts on these itself, and never sends them. */
const CLIENT_DIRECTIVES = new Set(['connection', 'nonreactive', 'unmask']);

const manifestShape = z.object({ operations: z.array(z.object({ id: z.string(), body: z.string() })) });

function find(pattern: string, root: string): string[] {
  const files = globSync(pattern, { cwd: root, exclude: (path) => SKIPPED_FOLDERS.has(basename(path)) });
  return files.sort().map((file) => resolve(root, file));
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, Math.max(offset, 0)).split('\n').length;
}

function sourceOf(path: string, root: string): Source {
  return new Source(readSource(path), displayPath(path, root));
}

function sourcesInManifest(path: string, root: string): Source[] {
  const [text, file] = [readSource(path), displayPath(path, root)];
  try {
    const { operations } = manifestShape.parse(JSON.parse(text));
    return operations.map(
      ({ id, body }) => new Source(body, file, { line: lineAt(text, text.indexOf(id)), column: 1 }),
    );
  } catch (error) {
    const cause =
      error instanceof z.ZodError ? 'it needs `operations`, each with `id` and `body`' : toError(error).message;
    throw new StartupError(`${file} is not a persisted-query manifest: ${cause}.`);
  }
}

function operationsOf(documents: readonly DocumentNode[]): KnownOperation[] {
  const { definitions } = visit(concatAST(documents), {
    Directive: (node) => (CLIENT_DIRECTIVES.has(node.name.value) ? null : undefined),
  });
  const fragments = definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION);
  return definitions
    .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
    .flatMap((node) =>
      Object.values(separateOperations({ kind: Kind.DOCUMENT, definitions: [node, ...fragments] })).map((document) => {
        const { file = '', line } = placeOf(node) ?? {};
        return { name: node.name?.value ?? 'an unnamed operation', file, line, document };
      }),
    );
}

/** Sources that are read together share their fragments. */
function read(sources: readonly Source[], options?: { noLocation: boolean }): KnownOperations {
  const problems: Problem[] = [];
  const documents = sources.flatMap((source) => {
    try {
      return parse(source, options);
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      problems.push(syntaxProblem(error));
      return [];
    }
  });
  return { operations: operationsOf(documents), problems };
}

function together(all: readonly KnownOperations[]): KnownOperations {
  return { operations: all.flatMap(({ operations }) => operations), problems: all.flatMap(({ problems }) => problems) };
}

export function readManifests(paths: readonly string[], root: string): KnownOperations {
  const sources = [...new Set(paths.map((path) => resolve(path)))].flatMap((path) => sourcesInManifest(path, root));
  return together(
    sources.map((source) => {
      const { operations, problems } = read([source], { noLocation: true });
      // A line inside a JSON string is not a line of the file, so each is placed at its entry.
      const place = { file: source.name, line: source.locationOffset.line };
      return { operations: operations.map((one) => ({ ...one, ...place })), problems };
    }),
  );
}

/** A folder with a package.json is a project of its own, such as a subgraph that is not in this graph. */
function isInOwnProject(path: string, root: string): boolean {
  const folder = dirname(path);
  return folder !== resolve(root) && (existsSync(resolve(folder, 'package.json')) || isInOwnProject(folder, root));
}

/** The examples, the web app's operations, and those of each manifest that is in the project or in `manifests`. */
export function findOperations(root: string, manifests: readonly string[]): KnownOperations {
  const examples = find(EXAMPLES, root).filter((path) => !isInOwnProject(path, root));
  return together([
    ...examples.map((path) => read([sourceOf(path, root)])),
    read(find(WEB_SOURCES, root).map((path) => sourceOf(path, root))),
    readManifests([...find(MANIFESTS, root), ...manifests], root),
  ]);
}

/** The manifests named on the command line, and the gateway's safelist. */
export function manifestsFor(environment: Environment, given: readonly string[] = []): string[] {
  const safelist = environment.SAFELIST?.trim();
  return safelist ? [...given, safelist] : [...given];
}
