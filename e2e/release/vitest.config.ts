import { defineConfig } from 'vitest/config';
import everyday from '../../vitest.config.ts';

const MINUTE = 60_000;

/** The slow suites, which install and build from nothing and so need the package registry. */
export default defineConfig({
  ...everyday,
  test: {
    ...everyday.test,
    include: ['e2e/release/*.test.ts'],
    exclude: [],
    fileParallelism: false,
    testTimeout: 10 * MINUTE,
    hookTimeout: 20 * MINUTE,
  },
});
