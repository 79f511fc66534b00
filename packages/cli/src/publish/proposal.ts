import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LiveGraph, Proposal, Step } from '@backline/checks/report';
import { type Environment, StartupError } from '@backline/service';
import { readApprovals } from '../graph/approvals.ts';
import { findSupergraphConfig, readSupergraphConfig, type SupergraphConfig } from '../graph/config.ts';
import { displayPath, readSource } from '../graph/files.ts';
import { findOperations, manifestsFor, readManifests } from '../graph/operations.ts';
import { loadSubgraph } from '../graph/subgraphs.ts';
import { type LiveFlags, usesRegistry } from './live-graph.ts';

export interface ProposalFlags extends LiveFlags {
  /** One for each subgraph, in their order, as is `routingUrl`. */
  schema?: string[] | undefined;
  routingUrl?: string[] | undefined;
  rollback?: boolean | undefined;
  force?: boolean | undefined;
  remove?: boolean | undefined;
  dryRun?: boolean | undefined;
  manifest?: string[] | undefined;
  config?: string | undefined;
}

const LONE_SCHEMA = 'schema.graphql';

function fromFile(name: string, given: string): Step & { kind: 'publish' } {
  const path = resolve(given);
  return { kind: 'publish', name, sdl: readSource(path), file: displayPath(path) };
}

async function stepFor(
  name: string,
  schema: string | undefined,
  config: SupergraphConfig | undefined,
): Promise<Step & { kind: 'publish' }> {
  const entry = config?.subgraphs.find((subgraph) => subgraph.name === name);
  if (schema !== undefined) return { ...fromFile(name, schema), url: entry?.routingUrl };
  if (config && entry) return { kind: 'publish', ...(await loadSubgraph(entry, config)) };
  if (config) {
    const names = config.subgraphs.map((subgraph) => subgraph.name).join(', ');
    throw new StartupError(`${displayPath(config.file)} has no subgraph named ${name}; it has ${names}.`);
  }
  if (existsSync(LONE_SCHEMA)) return fromFile(name, LONE_SCHEMA);
  throw new StartupError(
    `Name the schema of ${name} with --schema. There is no ${LONE_SCHEMA} here, and no supergraph.yaml.`,
  );
}

async function stepsFor(
  names: readonly string[],
  flags: ProposalFlags,
  config: SupergraphConfig | undefined,
): Promise<Step[]> {
  if (flags.force && !flags.rollback) {
    throw new StartupError('--force goes with --rollback. To break clients otherwise, approve the change.');
  }
  if (flags.rollback || flags.remove)
    return names.map((name) => ({ kind: flags.remove ? 'remove' : 'rollback', name }));
  const schemas = flags.schema ?? (config || names.length === 1 ? undefined : []);
  for (const [flag, values] of Object.entries({ '--schema': schemas, '--routing-url': flags.routingUrl })) {
    if (values && values.length !== names.length) {
      throw new StartupError(`Give ${flag} once for each of ${names.join(', ')}, in that order.`);
    }
  }
  return Promise.all(names.map((name, index) => stepFor(name, schemas?.[index], config)));
}

/** A team's own supergraph.yaml, for `rover dev`, may use what we do not read. Given the schema, we need nothing of it. */
function findProject(flags: ProposalFlags, environment: Environment): SupergraphConfig | undefined {
  const file = flags.config ?? findSupergraphConfig();
  try {
    return file === undefined ? undefined : readSupergraphConfig(file, environment);
  } catch (error) {
    if (!(error instanceof StartupError) || flags.config || !flags.schema || !usesRegistry(flags, environment))
      throw error;
    console.error(`Going on without ${error.message}`);
    return undefined;
  }
}

/** What the flags propose for these subgraphs, or with none for all in supergraph.yaml. No project is needed. */
export async function propose(
  given: readonly string[],
  flags: ProposalFlags,
  live: LiveGraph,
  environment: Environment,
): Promise<Proposal> {
  const config = findProject(flags, environment);
  const names = given.length > 0 ? given : config?.subgraphs.map(({ name }) => name);
  if (!names) throw new StartupError('Name your subgraph, as in `backline check reviews --schema schema.graphql`.');
  const steps = await stepsFor(names, flags, config);

  // Each variant has its own URLs, which one supergraph.yaml must not undo.
  const history = usesRegistry(flags, environment) ? await live.history() : undefined;
  for (const [index, step] of steps.entries()) {
    if (step.kind === 'publish')
      step.url = flags.routingUrl?.[index] ?? (history?.get(step.name)?.[0] ? undefined : step.url);
  }
  const manifests = manifestsFor(environment, flags.manifest);
  return {
    steps,
    known: config ? findOperations(config.root, manifests) : readManifests(manifests, process.cwd()),
    approvals: readApprovals(config?.root ?? process.cwd()),
    force: flags.force,
    dryRun: flags.dryRun,
  };
}
