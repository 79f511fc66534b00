import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Vite would pick graphql's ES build while Apollo loads its CommonJS one, and the two reject each other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['{gateway,web,bench,services/*,packages/*}/tests/**/*.test.{ts,tsx}', 'e2e/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'e2e/release/**'],
    env: { APOLLO_TELEMETRY_DISABLED: 'true' },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 50 } },
  },
});
