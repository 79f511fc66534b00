import { join, resolve } from 'node:path';
import { clientSchemaOf, describeProblem, loadInGateway } from '@backline/checks';
import { StartupError, toError } from '@backline/service';
import { type GraphQLSchema, introspectionFromSchema, printSchema } from 'graphql';
import { HOME } from '../home.ts';
import { composeSupergraph } from './compose.ts';
import { findSupergraphConfig, readSupergraphConfig, SUPERGRAPH_FILE } from './config.ts';
import { readSource } from './files.ts';
import { writeAtomically } from './write-atomically.ts';

interface SchemaFlags {
  format: 'sdl' | 'json';
  output?: string;
  config?: string;
  supergraph?: string;
}

/** What introspection gives, which has the gateway's own `@defer`. */
async function servedBy(supergraph: string, origin?: string): Promise<GraphQLSchema> {
  const composed = clientSchemaOf(supergraph, origin);
  try {
    return (await loadInGateway(supergraph, undefined)).schema;
  } catch (error) {
    console.error(`The gateway would refuse this graph, so this is its schema as composed. ${toError(error).message}`);
    return composed;
  }
}

async function loadSchema({ config = findSupergraphConfig(), supergraph }: SchemaFlags): Promise<GraphQLSchema> {
  if (supergraph !== undefined || config === undefined) {
    const file = supergraph ?? join(HOME, SUPERGRAPH_FILE);
    return servedBy(readSource(resolve(file)), file);
  }
  const composition = await composeSupergraph(readSupergraphConfig(config));
  if (!composition.problems) return servedBy(composition.supergraph);
  throw new StartupError([...composition.problems.map(describeProblem), 'The subgraphs do not compose.'].join('\n'));
}

/** `backline schema`. Outside any project it prints Backline's own. */
export async function schema(flags: SchemaFlags): Promise<void> {
  const loaded = await loadSchema(flags);
  const text = flags.format === 'json' ? JSON.stringify(introspectionFromSchema(loaded), null, 2) : printSchema(loaded);
  if (flags.output === undefined) console.log(text);
  else await writeAtomically(resolve(flags.output), `${text}\n`);
}
