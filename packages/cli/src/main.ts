import { enableCompileCache } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };

enableCompileCache();

/** For a flag that may be repeated. */
const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function numberLike(pattern: RegExp, example: string): (value: string) => number {
  return (value) => {
    if (pattern.test(value)) return Number(value);
    throw new InvalidArgumentError(`It must be a number such as ${example}.`);
  };
}
const wholeNumber = numberLike(/^\d{1,9}$/, '100');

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
  .option('--real-budgets', "with --offline: keep the upstreams' call budgets, and throttle as the real APIs do")
  .option(
    '--fault <upstream=fault>',
    'with --offline: make an upstream fail, as in ticketmaster=503; repeat it for more',
    collect,
  )
  .option('--registry', 'also run the schema registry, which the gateway then follows and reports to')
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
const variantOption = new Option(
  '--variant <name>',
  'a variant in the registry at APOLLO_REGISTRY_URL (default: APOLLO_GRAPH_REF, or else backline@current)',
).conflicts('supergraph');
const schemaOption = new Option(
  '--schema <file>',
  'the SDL, once for each subgraph (default: as supergraph.yaml says, or else schema.graphql)',
).argParser(collect);
const routingUrlOption = new Option(
  '--routing-url <url>',
  'where gateways reach it, once for each subgraph; in a registry it otherwise keeps its URL',
).argParser(collect);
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
  .description('find out whether a change breaks another subgraph or a client')
  .argument('[subgraphs...]', 'check only these, together, against the registry or the live supergraph')
  .addOption(
    new Option(
      '--base <ref>',
      'the git ref to compare with (default, with no registry: where this branch left main)',
    ).conflicts(['supergraph', 'variant']),
  )
  .addOption(variantOption)
  .option('--supergraph <file>', 'compare with this live supergraph')
  .addOption(schemaOption)
  .addOption(formatOption('text', 'markdown', 'json'))
  .option('--output <file>', 'write that format to this file, and print text')
  .addOption(manifestOption)
  .addOption(configOption)
  .action(async (names, options) => (await import('./check/command.ts')).check(names, options));

program
  .command('publish')
  .description('check schemas against the registry or the live supergraph, and put them there')
  .argument('[subgraphs...]', 'several are checked and published together')
  .addOption(new Option('--all', 'every subgraph in supergraph.yaml').conflicts(['rollback', 'remove']))
  .addOption(variantOption)
  .addOption(liveOption)
  .addOption(schemaOption)
  .addOption(routingUrlOption)
  .addOption(
    new Option('--rollback', 'go back to the schema that was published before').conflicts([
      'schema',
      'routingUrl',
      'remove',
    ]),
  )
  .option('--force', 'with --rollback: go back even if that breaks a known operation')
  .addOption(new Option('--remove', 'take the subgraph out of the graph').conflicts(['schema', 'routingUrl']))
  .option('--dry-run', 'check, and change nothing')
  .addOption(manifestOption)
  .addOption(configOption)
  .action(async (names, options) => (await import('./publish/command.ts')).publish(names, options));

program
  .command('status')
  .description('show which schema of each subgraph is published, and since when')
  .argument('[subgraph]', 'list the earlier versions of this one too')
  .addOption(variantOption)
  .addOption(liveOption)
  .addOption(formatOption('text', 'json'))
  .action(async (name, options) => (await import('./publish/status-command.ts')).status(name, options));

program.commandsGroup('With a registry (APOLLO_REGISTRY_URL and APOLLO_KEY):');

program
  .command('history')
  .description('show who published what, the newest first')
  .argument('[subgraph]', 'only this one')
  .addOption(variantOption)
  .option('--limit <number>', 'how many publications', wholeNumber, 20)
  .option('--diff', 'show how each schema changed')
  .addOption(formatOption('text', 'json'))
  .action(async (name, options) => (await import('./registry/history-command.ts')).history(name, options));

program
  .command('promote')
  .description("copy a subgraph's schema to another variant, with a check")
  .argument('<subgraphs...>', 'several are checked and published together')
  .requiredOption('--from <variant>', 'such as staging')
  .requiredOption('--to <variant>', 'such as current')
  .addOption(routingUrlOption)
  .option('--dry-run', 'check, and change nothing')
  .action(async (names, options) => (await import('./publish/command.ts')).promote(names, options));

program
  .command('approve')
  .description("let a failed check's breaking changes be published")
  .argument('<check>', 'its id or its link')
  .requiredOption('--reason <text>', 'why clients can bear them')
  .action(async (check, options) => (await import('./registry/approve-command.ts')).approve(check, options));

program
  .command('import')
  .description('publish a live supergraph file to the registry, with its history')
  .argument('<file>', 'the file that the gateways have been reading')
  .addOption(variantOption)
  .action(async (file, options) => (await import('./publish/command.ts')).importFile(file, options));

const keys = program.command('keys').description('create, list and revoke keys');

keys
  .command('create')
  .description('print a new key, this once')
  .requiredOption('--name <name>', 'shown in history and, for a client, in usage and metrics')
  .addOption(
    new Option('--role <role>', 'what it may do')
      .choices(['admin', 'publisher', 'operations', 'reader', 'gateway', 'client'])
      .makeOptionMandatory(),
  )
  .option('--subgraph <name>', 'publisher: the subgraph that it may publish; repeat it for more', collect)
  .option('--scopes <scopes>', 'client: its scopes, with commas or spaces between', collect)
  .option('--rate-per-minute <number>', 'client: its rate limit', wholeNumber)
  .option('--budget-share <fraction>', "client: its share of each upstream's budget", numberLike(/^\d*\.?\d+$/, '0.25'))
  .option('--max-cost <number>', "client: its own limit on an operation's cost", wholeNumber)
  .option('--exempt-from-safelist', 'client: let it send any operation')
  .action(async (options) => (await import('./registry/keys-command.ts')).createKey(options));

keys
  .command('list')
  .description('show every key but its secret')
  .addOption(formatOption('text', 'json'))
  .action(async (options) => (await import('./registry/keys-command.ts')).listKeys(options));

keys
  .command('revoke')
  .description('end a key for good')
  .argument('<name>', 'its name')
  .action(async (name) => (await import('./registry/keys-command.ts')).revokeKey(name));

try {
  await program.parseAsync();
} catch (error) {
  const { StartupError } = await import('@backline/service');
  if (!(error instanceof StartupError)) throw error;
  console.error(error.message);
  process.exit(1);
}
