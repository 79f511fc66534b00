export * from './countries.ts';
export * from './names.ts';
