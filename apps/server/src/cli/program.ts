import { Command, type OutputConfiguration } from 'commander';
import { causeOf, OperatorError } from '#database/errors';
import { version } from '../runtime/version.js';

const oneLineErrors: OutputConfiguration = {
  outputError: (text, write) => write(`${text.trim().replaceAll('\n', ' ')}\n`),
};

/** Loads a file that gives a command its own options, help and action. */
type LoadCommand = () => Promise<{ define(command: Command): void }>;

const settingsHelp = `
Settings, from the environment:
  PORT, HOST                where to listen (3000, 127.0.0.1)
  FOOTPLATE_DATA_DIR        the folder of the embedded database (./data)
  DATABASE_URL              a PostgreSQL to use in place of the embedded one
  EVENTSTORE_URL            an EventStoreDB to keep the events in
  FOOTPLATE_SETTINGS        the operator's settings file (YAML)
  FOOTPLATE_ADMIN_PASSWORD  the password of "admin" at first start
docs/operations.md has the rest.`;

/** Each command's code is loaded only when it runs, which keeps --help and --version instant. */
function createProgram(): Command {
  const program = new Command('footplate')
    .description('An incident and defect log for railway traction that knows the rulebook.')
    .version(version)
    .enablePositionalOptions()
    .configureOutput(oneLineErrors)
    .addHelpText('after', settingsHelp);

  program
    .command('serve')
    .description('run the server')
    .option('--demo', 'serve a made-up railway from a data folder of its own')
    .action(async (options: { demo?: boolean }) => (await import('./serve-command.js')).serve(options));

  const handOver = (name: string, description: string, load: LoadCommand): Command =>
    program
      .command(name)
      .description(description)
      .helpOption(false)
      .allowUnknownOption()
      .passThroughOptions()
      .argument('[arguments...]', `see footplate ${name} --help`)
      .action(async (args: string[]) => {
        const command = new Command(`footplate ${name}`).configureOutput(oneLineErrors);
        (await load()).define(command);
        await command.parseAsync(args, { from: 'user' });
      });

  handOver('user', 'manage accounts', () => import('./user-command.js'));
  handOver('import', 'import a fleet list or an old defect log', () => import('./import-command.js'));
  handOver(
    'export',
    'write vehicles, occurrences or obligations as CSV or XLSX',
    () => import('./export-command.js'),
  );
  handOver('verify', 'check the log or a dossier', () => import('./verify-command.js'));
  handOver('key', 'print or replace the key that signs evidence', () => import('./key-command.js'));
  handOver(
    'loss',
    'show or accept a loss of entries, as after a failover',
    () => import('./loss-command.js'),
  );

  program
    .command('rebuild')
    .description('build the read models again from the events')
    .action(async () => (await import('./rebuild-command.js')).rebuildReadModels());

  program
    .command('backup')
    .description('copy all that cannot be rebuilt into one file; works beside a running server')
    .argument('<file>', 'the file to write')
    .option('--force', 'replace the file if it exists')
    .action(async (file: string, options: object) =>
      (await import('./backup-command.js')).backUpTo(file, options),
    );

  program
    .command('restore')
    .description('fill an empty installation from a backup')
    .argument('<file>', 'the file to read')
    .option('--check', 'only check that the file is whole')
    .option('--keep-events', 'restore the rest beside an EventStoreDB that still holds the log')
    .action(async (file: string, options: object) =>
      (await import('./restore-command.js')).restoreFrom(file, options),
    );

  return program;
}

export async function runProgram(argv: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    const { hideCredentials } = await import('../runtime/log.js');
    const showStack = process.env.FOOTPLATE_LOG_LEVEL === 'debug' && !(error instanceof OperatorError);
    console.error(hideCredentials(`error: ${showStack ? (error as Error).stack : causeOf(error)}`));
    process.exitCode = 1;
  }
}
