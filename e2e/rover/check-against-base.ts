import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type SupergraphConfig, startPostgres } from '@backline/cli';
import { settings, startRegistry } from '@backline/registry';
import { openRuntime } from '@backline/service/testing';
import { readBase } from '../../packages/cli/src/check/base.ts';
import { readApprovals } from '../../packages/cli/src/graph/approvals.ts';
import { loadSubgraphs } from '../../packages/cli/src/graph/load-subgraphs.ts';
import { openVariant } from '../../packages/cli/src/registry/variant.ts';
import { offlineRover } from './rover.ts';

const REF = 'backline@base';
/** Rover's codes for a schema that does not compose, and for one that breaks clients. */
const VERDICT = /error\[E0(29|43)\]/;

/**
 * Runs `rover subgraph check` for each subgraph, against a registry that holds the schemas of the base commit. Rover
 * checks one at a time and reads no approvals, so what fails there must pass together with the rest, as it would ship.
 */
export async function checkAgainstBase(
  config: SupergraphConfig,
  ref: string | undefined,
  scratch: string,
): Promise<void> {
  const base = readBase(ref, config);
  const subgraphs = await loadSubgraphs(config, console.error);
  for (const note of base.notes) console.log(note);

  await using started = new AsyncDisposableStack();
  const postgres = started.adopt(await startPostgres(), (one) => one.close());
  const environment = { DATABASE_URL: postgres.url, REGISTRY_ADMIN_KEY: randomUUID(), REGISTRY_PORT: '0' };
  const runtime = started.adopt(await openRuntime(settings, environment, 'registry'), (one) => one.close());
  const registry = { url: `${await startRegistry(runtime)}/graphql`, key: environment.REGISTRY_ADMIN_KEY };
  const publish = (some: readonly (typeof subgraphs)[number][], removed: string[] = []) =>
    openVariant(registry, REF).publish({
      steps: [
        ...some.map((subgraph) => ({ kind: 'publish' as const, ...subgraph })),
        ...removed.map((name) => ({ kind: 'remove' as const, name })),
      ],
      known: { operations: [], problems: [] },
      approvals: readApprovals(config.root),
    });

  const old = base.graph?.subgraphs ?? subgraphs;
  assert.deepEqual((await publish(old)).report.problems, [], `The registry refuses the schemas of ${base.name}.`);
  const failures: string[] = [];
  for (const { name, sdl } of subgraphs) {
    const file = join(scratch, `${name}.graphql`);
    writeFileSync(file, sdl);
    const { code, stdout, stderr } = await offlineRover(scratch, registry)(
      'subgraph',
      'check',
      REF,
      '--name',
      name,
      '--schema',
      file,
    );
    assert.ok(code === 0 || VERDICT.test(stderr), stderr);
    const causes = [...new Set((stdout + stderr).match(/\b[A-Z]+(_[A-Z]+)+(?=:)/g))].join(', ') || 'a breaking change';
    console.log(`Rover checked ${name} alone against ${base.name || 'itself'}: ${code === 0 ? 'it passes' : causes}.`);
    if (code !== 0) failures.push(stdout + stderr);
  }

  const removed = old.map(({ name }) => name).filter((name) => !subgraphs.some((subgraph) => subgraph.name === name));
  const { report } = await publish(subgraphs, removed);
  assert.ok(report.passed, [...failures, 'The subgraphs do not pass together. `npm run check` says why.'].join('\n'));
  console.log(`The registry takes all ${subgraphs.length} together.`);
}
