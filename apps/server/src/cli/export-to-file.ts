import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { codeOf, OperatorError } from '#database/errors';
import { exportFilters, type ExportKind } from '#exports/export-filters';
import { Exporter } from '#exports/exporter';
import { Accounts } from '#identity/accounts';
import { commandLine } from '#rulebook/vocabulary/actor';
import type { Language } from '#rulebook/wording';
import type { Value } from '#spreadsheets/sheet';
import { type Format, formats, written } from '#spreadsheets/sheet-file';
import { counted } from './terminal.js';
import { withFlagNames } from './options.js';
import { refuseBadPlace } from './output-file.js';
import { withReadModels } from './with-read-models.js';
import { withRuntime } from './with-runtime.js';

export interface ExportFlags {
  filter?: object;
  format?: Format;
  lang: Language;
  force?: boolean;
}

/** The work of `footplate export`. */
export async function exportToFile(
  what: ExportKind,
  name: string | undefined,
  flags: ExportFlags,
): Promise<void> {
  const file = name === '-' ? undefined : name;
  const format = flags.format ?? formatOf(file);
  const filters = await withFlagNames(z.object({ filter: exportFilters[what] }), {
    filter: flags.filter ?? {},
  });
  if (file !== undefined) refuseBadPlace(file, flags.force);

  await withRuntime('read', (get, stop) =>
    withReadModels(get, stop, async (reads) => {
      const exporter = new Exporter(reads, get(Accounts));
      const table = await exporter[what](filters.filter as never, commandLine, flags.lang);
      let count = 0;
      async function* rows(): AsyncGenerator<Value[][]> {
        for await (const batch of table.rows) {
          stop.throwIfAborted();
          count += batch.length;
          yield batch;
        }
      }
      const bytes = await written({ ...table, rows: rows() }, format);
      if (file === undefined) return print(bytes);
      await writeWhole(bytes, file);
      console.log(`Wrote ${file}: ${counted(count, 'row')}.`);
    }),
  );
}

function formatOf(file: string | undefined): Format {
  const format =
    file === undefined ? 'csv' : formats.find((ending) => file.toLowerCase().endsWith(`.${ending}`));
  if (format) return format;
  throw new OperatorError(`${file} ends in neither .csv nor .xlsx. Rename it, or give --format.`);
}

/** A reader such as `head` may leave early. */
async function print(bytes: Readable): Promise<void> {
  process.stdout.on('error', () => undefined);
  await pipeline(bytes, process.stdout, { end: false }).catch((error: unknown) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
}

/** Half a list must not pass for the whole, so the file gets its name last. */
async function writeWhole(bytes: Readable, file: string): Promise<void> {
  const unfinished = `${file}.${randomUUID()}.part`;
  try {
    await pipeline(bytes, createWriteStream(unfinished, { flags: 'wx' }));
    await rename(unfinished, file);
  } finally {
    await rm(unfinished, { force: true });
  }
}
