import { Command } from 'commander';
import { causeOf, Mistake } from './mistake.js';
import { oneLineErrors } from './options.js';
import { version } from './version.js';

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

  const handOver = (name: string, description: string, run: (args: string[]) => Promise<void>): Command =>
    program
      .command(name)
      .description(description)
      .helpOption(false)
      .allowUnknownOption()
      .passThroughOptions()
      .argument('[arguments...]', `see footplate ${name} --help`)
      .action(run);

  handOver('user', 'manage accounts', async (args) =>
    (await import('./user-command.js')).runUserCommand(args),
  );
  handOver('import', 'import a fleet list or an old defect log', async (args) =>
    (await import('./import-command.js')).runImportCommand(args),
  );
  handOver('export', 'write vehicles, occurrences or obligations as CSV or XLSX', async (args) =>
    (await import('./export-command.js')).runExportCommand(args),
  );
  handOver('verify', 'check the log or a dossier', async (args) =>
    (await import('./verify-command.js')).runVerifyCommand(args),
  );
  handOver('key', 'print or replace the key that signs evidence', async (args) =>
    (await import('./key-command.js')).runKeyCommand(args),
  );

  handOver('loss', 'show or accept a loss of entries, as after a failover', async (args) =>
    (await import('./loss-command.js')).runLossCommand(args),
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
    const { hideCredentials } = await import('../installation/log.js');
    const showStack = process.env.FOOTPLATE_LOG_LEVEL === 'debug' && !(error instanceof Mistake);
    console.error(hideCredentials(`error: ${showStack ? (error as Error).stack : causeOf(error)}`));
    process.exitCode = 1;
  }
}
