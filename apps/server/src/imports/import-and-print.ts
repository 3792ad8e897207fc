import { Accounts } from '#identity/accounts';
import type { Actor } from '#logbook/actor';
import { commandLine } from '../cli/command-line-actor.js';
import { counted } from '../cli/counted.js';
import { causeOf, Mistake } from '../cli/mistake.js';
import { withProgress } from '../cli/progress.js';
import { withInstallation } from '../cli/with-installation.js';
import { withReadModels } from '../cli/with-read-models.js';
import { sealWritten } from '../evidence/open-log.js';
import { localise } from '../http/language.js';
import type { Installation } from '../installation/installation.js';
import type { ImportRequest } from './import-file.js';
import { ImportRefused, type ImportReport, placed } from './import-report.js';
import { Importer } from './importer.js';

/** About the share of an import's time that checking takes. */
const checkingShare = 0.15;

/** The work of `footplate import`. */
export async function importAndPrint(
  request: ImportRequest,
  { as, json }: { as?: string; json?: boolean },
): Promise<void> {
  const report = await withInstallation('change', async (installation, stop) => {
    const actor = as === undefined ? commandLine : await depotAccount(installation, as);
    const done = await run(installation, request, actor, stop);
    if (!done.dryRun && done.imported > 0) await sealWritten(installation);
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
    throw new Mistake(printable(`Nothing was imported. ${why}`));
  }
  const verb = dryRun ? 'Would import' : 'Imported';
  if (!json) console.log(`${verb} ${counted(imported, 'row')}; ${skipped.toLocaleString('en')} skipped.`);
}

/** A terminal would obey the control characters of a cell. */
const printable = (line: string): string => line.replace(/\p{Cc}+/gu, ' ');

function run(
  installation: Installation,
  request: ImportRequest,
  actor: Actor,
  stop: AbortSignal,
): Promise<ImportReport> {
  const { dryRun } = request.options;
  // The rows have not been counted while they are checked; this guess only moves the bar.
  const likelyRows = request.bytes.length / 50;
  let writing = false;
  return withReadModels(installation, stop, (reads, projector) =>
    withProgress(
      dryRun ? 'Checking' : 'Importing',
      (report) =>
        new Importer(installation.store, projector, reads).run(request, actor, (stage, rows, total = 1) => {
          writing = stage === 'writing';
          if (writing) report(checkingShare + ((1 - checkingShare) * rows) / total);
          else report(Math.min(rows / likelyRows, 1) * (dryRun ? 1 : checkingShare));
        }),
      stop,
    ),
  ).catch((error: unknown) => {
    if (error instanceof ImportRefused) return error.report;
    if (!writing) throw error;
    throw new Mistake(`The import is unfinished; the same command finishes it. ${causeOf(error)}`);
  });
}

async function depotAccount({ pool }: Installation, username: string): Promise<Actor> {
  const account = await new Accounts(pool).findByUsername(username);
  if (account && !account.disabled && account.roles.includes('depot')) return account;
  throw new Mistake(`--as: ${username} is no enabled account with the depot role.`);
}
