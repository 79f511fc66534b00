import { enableCompileCache } from 'node:module';
import { Command, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };

enableCompileCache();

/** For a flag that may be repeated. */
const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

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

const dataDirOption = new Option('--data-dir <folder>', 'the data folder (default: DATABASE_URL, or else .backline)');

program
  .command('backup')
  .description("copy every service's tables to a file, even while Backline runs")
  .argument('<file>', 'the backup to write')
  .addOption(dataDirOption)
  .action(async (file, options) => (await import('./backup/command.ts')).backupCommand(file, options));

program
  .command('restore')
  .description('fill an empty data folder or database from a backup')
  .argument('<file>', 'the backup to read')
  .addOption(dataDirOption)
  .action(async (file, options) => (await import('./backup/command.ts')).restoreCommand(file, options));

program
  .command('smoke')
  .description('ask a running gateway whether each upstream answers as Backline expects')
  .argument('[url]', "the gateway's address", 'http://127.0.0.1:4000/graphql')
  .option('--strict', 'also fail for an upstream that could not be checked')
  .option('--artist <name>', 'an artist who is on tour; repeat it for more', collect)
  // Exit code 1 means that an upstream failed, so a mistake in the flags is 2.
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .action(async (url, options) => (await import('./smoke/command.ts')).smoke(url, options));

const configOption = new Option(
  '--config <file>',
  'the supergraph configuration (default: the nearest supergraph.yaml)',
);
const manifestOption = new Option(
  '--manifest <file>',
  'a persisted-query manifest whose operations must keep working',
).argParser(collect);
const liveOption = new Option(
  '--supergraph <file>',
  'the file that the gateways read (default: the SUPERGRAPH setting)',
);
const formatOption = (...formats: string[]): Option =>
  new Option('--format <format>', 'the form of the output').choices(formats).default(formats[0]);

program
  .command('compose')
  .description('build supergraph.graphql from supergraph.yaml, and regenerate what follows from it')
  .addOption(configOption)
  .action(async (options) => (await import('./graph/compose-command.ts')).compose(options));

program
  .command('schema')
  .description('print the schema that clients see, as SDL or introspection JSON')
  .addOption(formatOption('sdl', 'json'))
  .option('--output <file>', 'write it to this file')
  .addOption(new Option('--supergraph <file>', 'take it from this supergraph instead of composing').conflicts('config'))
  .addOption(configOption)
  .action(async (options) => (await import('./graph/schema-command.ts')).schema(options));

program
  .command('check')
  .description('find out whether the working tree breaks another subgraph or a client')
  .option('--base <ref>', 'the git ref to compare with (default: where this branch left main)')
  .addOption(formatOption('text', 'markdown', 'json'))
  .option('--output <file>', 'write that format to this file, and print text')
  .addOption(manifestOption)
  .addOption(configOption)
  .action(async (options) => (await import('./check/command.ts')).check(options));

program
  .command('publish')
  .description("check one subgraph's schema against the live supergraph, and put it there")
  .argument('<subgraph>', 'its name in supergraph.yaml')
  .addOption(liveOption)
  .option('--schema <file>', 'publish this SDL instead of the one that supergraph.yaml names')
  .addOption(
    new Option('--rollback', 'go back to the schema that was published before').conflicts(['schema', 'remove']),
  )
  .option('--force', 'with --rollback: go back even if that breaks a known operation')
  .addOption(new Option('--remove', 'take the subgraph out of the graph').conflicts('schema'))
  .option('--dry-run', 'check, and change nothing')
  .addOption(manifestOption)
  .addOption(configOption)
  .action(async (name, options) => (await import('./publish/command.ts')).publish(name, options));

program
  .command('status')
  .description('show which schema of each subgraph is published, and since when')
  .argument('[subgraph]', 'list the earlier versions of this one too')
  .addOption(liveOption)
  .addOption(formatOption('text', 'json'))
  .action(async (name, options) => (await import('./publish/status-command.ts')).status(name, options));

try {
  await program.parseAsync();
} catch (error) {
  const { StartupError } = await import('@backline/service');
  if (!(error instanceof StartupError)) throw error;
  console.error(error.message);
  process.exit(1);
}
