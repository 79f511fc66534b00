import { enableCompileCache } from 'node:module';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

// Each file has a process of its own, and most of them load Apollo.
process.env.NODE_COMPILE_CACHE ??= enableCompileCache().directory;

/** The whole-stack suites are the longest, so they start first and the short ones fill in around them. */
class StacksFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      ['/e2e/browser/', '/e2e/'].filter((folder) => moduleId.includes(folder)).length;
    return (await super.sort(files)).sort((a, b) => rank(b) - rank(a));
  }
}

export default defineConfig({
  // Vite would pick graphql's ES build while Apollo loads its CommonJS one, and the two reject each other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['{gateway,registry,web,bench,services/*,packages/*}/tests/**/*.test.{ts,tsx}', 'e2e/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'e2e/release/**'],
    env: { APOLLO_TELEMETRY_DISABLED: 'true' },
    // A file may start a whole stack of processes.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    sequence: { sequencer: StacksFirst },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 50 } },
  },
});
