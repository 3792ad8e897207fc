import { causeOf, OperatorError } from '#database/errors';
import type { ImportRequest } from '#imports/import-options';
import { ImportRefused, type ImportReport, placed } from '#imports/import-report';
import { Importer } from '#imports/importer';
import { type Actor, commandLine } from '#rulebook/vocabulary/actor';
import { localise } from '../http/language.js';
import { storeToken } from '../runtime/tokens.js';
import { counted, printable, withProgress } from './terminal.js';
import { withReadModels } from './with-read-models.js';
import { accountAs, type Get, sealWritten, withRuntime } from './with-runtime.js';

/** About the share of an import's time that checking takes. */
const checkingShare = 0.15;

/** The work of `footplate import`. */
export async function importAndPrint(
  request: ImportRequest,
  { as, json }: { as?: string; json?: boolean },
): Promise<void> {
  const report = await withRuntime('change', async (get, stop) => {
    const actor = as === undefined ? commandLine : await accountAs(get, as, 'depot');
    const done = await run(get, request, actor, stop);
    if (!done.dryRun && done.imported > 0) await sealWritten(get);
    return done;
  });
  const { dryRun, imported, skipped, errors, errorCount, warnings } = report;
  if (json) console.log(JSON.stringify(localise(report, 'en'), null, 2));
  else {
    for (const { message } of warnings) console.error(printable(`warning: ${message.en}`));
    if (errorCount > 1) for (const error of errors) console.error(printable(placed(error).en));
  }
  if (errorCount > 0) {
    const why = errorCount > 1 ? `The file has ${counted(errorCount, 'fault')}.` : placed(errors[0]!).en;
    throw new OperatorError(printable(`Nothing was imported. ${why}`));
  }
  const verb = dryRun ? 'Would import' : 'Imported';
  if (!json) console.log(`${verb} ${counted(imported, 'row')}; ${skipped.toLocaleString('en')} skipped.`);
}

function run(get: Get, request: ImportRequest, actor: Actor, stop: AbortSignal): Promise<ImportReport> {
  const { dryRun } = request.options;
  // The rows have not been counted while they are checked; this guess only moves the bar.
  const likelyRows = request.bytes.length / 50;
  let writing = false;
  return withReadModels(get, stop, (reads, projector) =>
    withProgress(
      dryRun ? 'Checking' : 'Importing',
      (report) =>
        new Importer(get(storeToken), projector, reads).run(request, actor, (stage, rows, total = 1) => {
          writing = stage === 'writing';
          if (writing) report(checkingShare + ((1 - checkingShare) * rows) / total);
          else report(Math.min(rows / likelyRows, 1) * (dryRun ? 1 : checkingShare));
        }),
      stop,
    ),
  ).catch((error: unknown) => {
    if (error instanceof ImportRefused) return error.report;
    if (!writing) throw error;
    throw new OperatorError(`The import is unfinished; the same command finishes it. ${causeOf(error)}`);
  });
}
