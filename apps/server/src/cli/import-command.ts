import { readFile, stat } from 'node:fs/promises';
import { Argument, type Command } from 'commander';
import { causeOf, OperatorError } from '#database/errors';
import { largestFileMiB } from '#imports/import-limits';
import type { ImportKind, ImportOptions } from '#imports/import-options';
import { addPair, type Pairs, withFlagNames } from './options.js';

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

export function define(command: Command): void {
  command
    .description(
      'Import a fleet list or an old defect log from CSV or XLSX. It works beside a running server.',
    )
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
    .action(importFrom);
}

async function importFrom(what: ImportKind, file: string, flags: Flags): Promise<void> {
  const options = await optionsOf(what, flags);
  const bytes = await readSheetFile(file);
  await (await import('./import-and-print.js')).importAndPrint({ what, bytes, options }, flags);
}

async function optionsOf(what: ImportKind, flags: Flags): Promise<ImportOptions> {
  const { map, state, dryRun, as, json, ...rest } = flags;
  const { fleetOptionsSchema, logOptionsSchema } = await import('#imports/import-options');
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
    throw new OperatorError(`Cannot read ${file}: ${causeOf(error)}`);
  }
}
