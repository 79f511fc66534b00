export * from '../../e2e/support/music-stack.ts';
