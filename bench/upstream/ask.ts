export * from '../../e2e/support/ask.ts';
