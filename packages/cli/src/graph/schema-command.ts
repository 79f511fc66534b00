import { join, resolve } from 'node:path';
import { StartupError } from '@backline/service';
import { type GraphQLSchema, introspectionFromSchema, printSchema } from 'graphql';
import { HOME } from '../home.ts';
import { clientSchemaOf } from './client-schema.ts';
import { composeSupergraph } from './compose.ts';
import { findSupergraphConfig, readSupergraphConfig, SUPERGRAPH_FILE } from './config.ts';
import { readSource } from './files.ts';
import { describeProblem } from './problem.ts';
import { writeAtomically } from './write-atomically.ts';

interface SchemaFlags {
  format: 'sdl' | 'json';
  output?: string;
  config?: string;
  supergraph?: string;
}

async function loadSchema({ config = findSupergraphConfig(), supergraph }: SchemaFlags): Promise<GraphQLSchema> {
  if (supergraph !== undefined || config === undefined) {
    const file = supergraph ?? join(HOME, SUPERGRAPH_FILE);
    return clientSchemaOf(readSource(resolve(file)), file);
  }
  const composition = await composeSupergraph(readSupergraphConfig(config));
  if (!composition.problems) return clientSchemaOf(composition.supergraph);
  throw new StartupError([...composition.problems.map(describeProblem), 'The subgraphs do not compose.'].join('\n'));
}

/** `backline schema`. Outside any project it prints Backline's own. */
export async function schema(flags: SchemaFlags): Promise<void> {
  const loaded = await loadSchema(flags);
  const text = flags.format === 'json' ? JSON.stringify(introspectionFromSchema(loaded), null, 2) : printSchema(loaded);
  if (flags.output === undefined) console.log(text);
  else await writeAtomically(resolve(flags.output), `${text}\n`);
}
