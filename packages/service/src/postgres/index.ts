export { Connector } from './connector.ts';
export { Database, type DatabaseOptions, storageUnavailable } from './database.ts';
export { isPermanent } from './faults.ts';
export { type Migration, migrate, UNFINISHED_RESTORE } from './migrate.ts';
export { type DatabaseRuntime, databaseSettings } from './settings.ts';
