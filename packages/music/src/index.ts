export * from './chinese.ts';
export * from './countries.ts';
export * from './names.ts';
