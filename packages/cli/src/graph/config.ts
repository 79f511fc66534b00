import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { NAME } from '@backline/checks/report';
import { type Environment, readEnvironment, StartupError, setting } from '@backline/service';
import { z } from 'zod';
import { findService, type LocalService } from './service-folder.ts';
import { readYaml } from './yaml.ts';

export const CONFIG_FILE = 'supergraph.yaml';
export const SUPERGRAPH_FILE = 'supergraph.graphql';

/** Where a subgraph's SDL comes from, in the forms that Rover reads without an account. */
export type SchemaSource =
  | { kind: 'file'; path: string }
  | { kind: 'running'; url: string; headers: Record<string, string> }
  | { kind: 'inline'; sdl: string };

export interface SubgraphEntry {
  name: string;
  routingUrl: string;
  schema: SchemaSource;
  /** Set when the schema file lies in a service's folder, beside its package.json. */
  service: LocalService | undefined;
}

export interface SupergraphConfig {
  file: string;
  /** The folder of supergraph.yaml. */
  root: string;
  subgraphs: SubgraphEntry[];
}

const text = z.string({ error: 'must be text' }).trim().min(1, 'must not be empty');
const url = text.pipe(setting.url());
const headerValue = z.string('must be text; put it in quotes');

const schemaShape = z
  .strictObject(
    {
      file: text.optional(),
      subgraph_url: url.optional(),
      introspection_headers: z.record(z.string(), headerValue, 'must map header names to values').nullish(),
      sdl: text.optional(),
      graphref: z.never('needs GraphOS; give `file` or `subgraph_url` instead').optional(),
      subgraph: text.optional(),
    },
    'must hold `file`, `subgraph_url` or `sdl`',
  )
  .refine((schema) => [schema.file, schema.subgraph_url, schema.sdl].filter(Boolean).length === 1, {
    error: 'must hold exactly one of `file`, `subgraph_url` and `sdl`',
  });

const subgraphShape = z
  .strictObject({ routing_url: url.nullish(), schema: schemaShape }, 'must hold `routing_url` and `schema`')
  .refine((subgraph) => subgraph.routing_url ?? subgraph.schema.subgraph_url, { error: 'needs a `routing_url`' });

const configShape = z.strictObject(
  {
    federation_version: z.coerce
      .string()
      .regex(/^(2|latest-2|[=v]?2\.\d+\.\d+\S*)$/, 'must be a version of Federation 2, such as =2.14.4')
      .nullish(),
    subgraphs: z
      .record(z.string().regex(NAME), subgraphShape, {
        error: (issue) =>
          issue.code === 'invalid_key'
            ? 'must be named with letters, digits, - and _, starting with a letter'
            : 'must map each name to a subgraph',
      })
      .refine((subgraphs) => Object.keys(subgraphs).length > 0, { error: 'must name at least one subgraph' }),
  },
  'must hold `subgraphs`',
);

function sourceOf(schema: z.output<typeof schemaShape>, root: string): SchemaSource {
  // A path typed on Windows has backslashes, and is shared through git with people who use other systems.
  if (schema.file) return { kind: 'file', path: resolve(root, schema.file.replaceAll('\\', '/')) };
  if (schema.subgraph_url) {
    return { kind: 'running', url: schema.subgraph_url, headers: schema.introspection_headers ?? {} };
  }
  return { kind: 'inline', sdl: schema.sdl ?? '' };
}

/** The nearest supergraph.yaml in `folder` or above it. */
export function findSupergraphConfig(folder: string = process.cwd()): string | undefined {
  const file = resolve(folder, CONFIG_FILE);
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : findSupergraphConfig(dirname(folder));
}

/** Reads Rover's configuration. Throws a `StartupError` that names the file, line and cause. */
export function readSupergraphConfig(
  path: string | undefined = findSupergraphConfig(),
  environment: Environment = readEnvironment(),
): SupergraphConfig {
  if (path === undefined) throw new StartupError(`There is no ${CONFIG_FILE} in this folder or above it.`);
  const file = resolve(path);
  const root = dirname(file);
  const { subgraphs } = readYaml(file, configShape, environment);
  return {
    file,
    root,
    subgraphs: Object.entries(subgraphs).map(([name, { routing_url, schema }]) => {
      const source = sourceOf(schema, root);
      return {
        name,
        routingUrl: routing_url ?? schema.subgraph_url ?? '',
        schema: source,
        service: source.kind === 'file' ? findService(dirname(source.path)) : undefined,
      };
    }),
  };
}
