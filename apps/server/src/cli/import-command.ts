import { readFile, stat } from 'node:fs/promises';
import { Argument, Command } from 'commander';
import type { ImportOptions } from '../imports/import-options.js';
import type { ImportKind } from '../imports/import-file.js';
import { largestFileMiB } from '../imports/import-limits.js';
import { causeOf, Mistake } from './mistake.js';
import { addPair, oneLineErrors, type Pairs, withFlagNames } from './options.js';

interface Flags {
  dryRun?: boolean;
  map?: Pairs;
  state?: Pairs;
  sheet?: string;
  headerRow?: string;
  dateOrder?: string;
  encoding?: string;
  as?: string;
  json?: boolean;
}

export async function runImportCommand(args: string[]): Promise<void> {
  await new Command('footplate import')
    .description(
      'Import a fleet list or an old defect log from CSV or XLSX. It works beside a running server.',
    )
    .configureOutput(oneLineErrors)
    .addArgument(new Argument('<what>', 'what the file holds').choices(['vehicles', 'log']))
    .argument('<file>', 'the file to read')
    .option('--dry-run', 'check the file and say what would happen, but write nothing')
    .option('--map <field=column>', 'read a field from this heading or letter; may be repeated', addPair)
    .option(
      '--state <word=state>',
      'say that a word of the log means open or closed; may be repeated',
      addPair,
    )
    .option('--sheet <name>', 'the sheet to read')
    .option('--header-row <number>', 'the row of the headings; 0 if there is none')
    .option('--date-order <order>', 'how to read 03/04/2026: dmy or mdy')
    .option('--encoding <name>', 'the encoding of a CSV file, such as windows-1250 or iso-8859-2')
    .option('--as <username>', 'the depot account to record as (default: "command-line")')
    .option('--json', 'print the report as the API gives it')
    .action(importFrom)
    .parseAsync(args, { from: 'user' });
}

async function importFrom(what: ImportKind, file: string, flags: Flags): Promise<void> {
  const options = await optionsOf(what, flags);
  const bytes = await readSheetFile(file);
  const { importAndPrint } = await import('../imports/import-and-print.js');
  await importAndPrint({ what, bytes, options }, flags);
}

async function optionsOf(
  what: ImportKind,
  { map, state, dryRun, as, json, ...rest }: Flags,
): Promise<ImportOptions> {
  const { fleetOptionsSchema, logOptionsSchema } = await import('../imports/import-options.js');
  const query = {
    ...rest,
    dryRun: String(!!dryRun),
    ...(map && { mapping: JSON.stringify(map) }),
    ...(state && { states: JSON.stringify(state) }),
  };
  const schema = what === 'log' ? logOptionsSchema : fleetOptionsSchema;
  return withFlagNames(schema, query, { mapping: 'map', states: 'state' });
}

async function readSheetFile(file: string): Promise<Buffer> {
  try {
    if ((await stat(file)).size > largestFileMiB << 20) {
      throw new Error(`a file may be at most ${largestFileMiB} MiB. Split it into several.`);
    }
    return await readFile(file);
  } catch (error) {
    throw new Mistake(`Cannot read ${file}: ${causeOf(error)}`);
  }
}
