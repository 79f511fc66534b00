export { Connector } from './connector.ts';
export { Database, type DatabaseOptions, storageUnavailable } from './database.ts';
export { isPermanent } from './faults.ts';
export { type Migration, migrate } from './migrate.ts';
export { type DatabaseRuntime, databaseSettings } from './settings.ts';
