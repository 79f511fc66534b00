import { mkdtempDisposableSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { findNode, machineNode, packagedNode } from '../scripts/launch.js';

/** When the tests themselves run on the machine's Node 24, that one wins whatever the PATH holds. */
const runsOnPackagedNode = process.execPath.includes('node_modules');

it.runIf(runsOnPackagedNode && process.platform !== 'win32').each([
  ['v24.12.0', true],
  ['v24.0.2', false],
  ['v22.20.0', false],
  ['v26.11.0', false],
  ['broken', false],
])("the machine's Node %s is chosen over the packaged one: %s", (version, isChosen) => {
  using folder = mkdtempDisposableSync(join(realpathSync(tmpdir()), 'backline-'));
  const program = join(folder.path, 'node');
  writeFileSync(program, `#!/bin/sh\necho ${version}\n`, { mode: 0o755 });
  vi.stubEnv('PATH', folder.path);
  onTestFinished(() => vi.unstubAllEnvs());
  expect([machineNode(), findNode()]).toEqual(isChosen ? [program, program] : [undefined, packagedNode()]);
});
