import { enableCompileCache } from 'node:module';
import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };

enableCompileCache();

// Each action imports its own module, so that a command loads only what it uses.
const program = new Command('backline')
  .description(manifest.description)
  .version(manifest.version, '-v, --version')
  .showHelpAfterError('Add --help to see what is accepted.');

program
  .command('start')
  .description('run the gateway, every service and the database')
  .option('--offline', 'use the simulator and its sample data, with no network or keys')
  .option('--port <number>', "the gateway's port (default: 4000)")
  .option('--host <address>', "the gateway's address (default: 127.0.0.1)")
  .option('--data-dir <folder>', 'where the database and generated secrets are kept', '.backline')
  .option('--watch', 'restart a changed service, recompose, and reload the gateway')
  .action(async (options) => (await import('./start/command.ts')).start(options));

program
  .command('dev')
  .description('run one service with the simulator, and restart it when it changes')
  .argument('<service>', 'its name in supergraph.yaml')
  .option('--port <number>', "the service's port", '4001')
  .option('--data-dir <folder>', 'where its database is kept (default: .backline/dev/<service>)')
  .action(async (service, options) => (await import('./start/dev-command.ts')).dev(service, options));

program
  .command('compose')
  .description('build supergraph.graphql from supergraph.yaml, and regenerate what follows from it')
  .option('--config <file>', 'the supergraph configuration (default: the nearest supergraph.yaml)')
  .action(async (options) => (await import('./graph/compose-command.ts')).compose(options));

try {
  await program.parseAsync();
} catch (error) {
  const { StartupError } = await import('@backline/service');
  if (!(error instanceof StartupError)) throw error;
  console.error(error.message);
  process.exit(1);
}
