// What goes into a check and what comes out, without the libraries that make one.
export { cell, table } from './markdown.ts';
export * from './problem.ts';
export * from './publication.ts';
export * from './render.ts';
export * from './report.ts';
