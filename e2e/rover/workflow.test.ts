import { execFile } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { startPostgres } from '@backline/cli';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openFolder, REVIEWS, SHELF, smallProject } from '../../packages/cli/tests/support/project.ts';
import { ADMIN_KEY, openRegistry } from '../../registry/tests/support.ts';
import { machineEnvironment, REPOSITORY } from '../support/stack.ts';

function runScript(name, args, cwd, settings = {}) {
  const quiet = { APOLLO_CONFIG_HOME: cwd, APOLLO_TELEMETRY_DISABLED: 'true', APOLLO_ROVER_SKIP_UPDATE: '1' };
  const options = { cwd, env: { ...machineEnvironment(), ...quiet, ...settings } };
  return new Promise((resolve) =>
    execFile('bash', [join(REPOSITORY, '.github/scripts', name), ...args], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, output: stdout + stderr }),
    ),
  );
}

describe.skipIf(process.platform === 'win32')("the workflow's scripts", () => {
  test('after a force-push, the base is a commit that every job has', async () => {
    const origin = openFolder();
    origin.git('init', '--initial-branch=main');
    const commit = (text) => {
      origin.write('file', text);
      origin.commit();
      return String(origin.git('rev-parse', 'HEAD')).trim();
    };
    const [first, lost] = [commit('first'), commit('lost')];
    origin.git('reset', '--hard', first);
    const head = commit('rewritten');
    const clone = openFolder();
    clone.git('clone', '--no-local', origin.root, '.');
    const baseFor = async (wanted) => (await runScript('base.sh', [wanted], clone.root)).output.trim();

    expect(await baseFor(first)).toBe(first);
    expect(await baseFor(lost)).toBe(first);
    for (const gone of ['1'.repeat(40), '0'.repeat(40), '']) expect(await baseFor(gone)).toBe(head);
  });

  test('a pull request may add a field in one subgraph and its @requires in another', async () => {
    const postgres = await startPostgres();
    const registry = await openRegistry(postgres.url);
    onTestFinished(() => registry.close().then(() => postgres.close()));
    const project = smallProject();
    project.git('init', '--initial-branch=main');
    project.commit();
    await registry.publish('backline@current', { shelf: project.read(SHELF), reviews: project.read(REVIEWS) });
    // Our registry stands in for GraphOS, since the script asks nothing of it but through Rover.
    const settings = { APOLLO_REGISTRY_URL: registry.url, APOLLO_KEY: ADMIN_KEY, APOLLO_GRAPH_REF: 'backline@current' };
    const check = () => runScript('graphos.sh', ['check', 'HEAD'], project.root, settings);

    project.append(REVIEWS, 'extend type Record { weight: Int @external heft: Int @requires(fields: "weight") }');
    expect(await check()).toMatchObject({
      code: 1,
      output: expect.stringMatching(/together.*EXTERNAL_MISSING_ON_BASE/s),
    });
    project.append(SHELF, 'extend type Record { weight: Int }');
    expect(await check()).toMatchObject({ code: 0, output: expect.stringMatching(/E029.*The check passed/s) });
  });

  test('a publish that GraphOS keeps although it does not compose is a failure', async () => {
    const project = smallProject();
    project.write('rover', '#!/bin/sh\n[ "$2" = publish ] || { echo "error[E029]" >&2; exit 1; }\n');
    chmodSync(project.path('rover'), 0o755);
    const settings = { ROVER: project.path('rover'), APOLLO_GRAPH_REF: 'backline@current' };
    expect(await runScript('graphos.sh', ['publish'], project.root, settings)).toMatchObject({
      code: 1,
      output: expect.stringContaining('E029'),
    });
  });
});
