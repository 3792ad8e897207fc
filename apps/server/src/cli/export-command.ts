import { Argument, type Command, Option } from 'commander';
import type { ExportKind } from '#exports/export-filters';
import type { ExportFlags } from './export-to-file.js';
import { formats } from '#spreadsheets/sheet-file';
import { addPair } from './options.js';

export function define(command: Command): void {
  command
    .description('Write a list as CSV or XLSX. It works beside a running server.')
    .addArgument(new Argument('<what>', 'the list').choices(['vehicles', 'occurrences', 'obligations']))
    .argument('[file]', 'the file to write, ending in .csv or .xlsx (default: standard output)')
    .option(
      '--filter <name=value>',
      'a filter of that list in the API, such as state=open; may be repeated',
      addPair,
    )
    .addOption(new Option('--format <format>', 'if the name does not say').choices(formats))
    .addOption(new Option('--lang <language>', 'of headings and words').choices(['hu', 'en']).default('hu'))
    .option('--force', 'replace the file if it exists')
    .action(async (what: ExportKind, file: string | undefined, flags: ExportFlags) =>
      (await import('./export-to-file.js')).exportToFile(what, file, flags),
    );
}
