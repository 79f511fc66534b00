export { numberBetween, searchText } from './arguments.ts';
export * from './connections.ts';
export * from './definition.ts';
export * from './from-parent.ts';
export * from './run.ts';
