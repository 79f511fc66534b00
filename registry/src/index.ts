export { type RegistryRuntime, settings } from './config.ts';
export { startRegistry } from './registry.ts';
