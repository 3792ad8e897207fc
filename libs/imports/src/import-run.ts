import { fill, inBoth } from '#rulebook/wording';
import { openWorkbook } from '#spreadsheets/open-workbook';
import { UnreadableFile, type Workbook } from '#spreadsheets/sheet';
import { CheckedRows } from './checked-rows.js';
import { DataRows } from './data-rows.js';
import type { Field } from './fields.js';
import { fileWarnings, findTable, type FoundTable, headingTest } from './find-table.js';
import { mostErrorsListed, mostRows, mostUnpackedBytes } from './import-limits.js';
import type { ImportOptions } from './import-options.js';
import { type ImportError, ImportRefused, type ImportReport } from './import-report.js';
import type { Plan, RowImport } from './row-import.js';
import texts from './texts.json' with { type: 'json' };

const previewRows = 20;

export interface ImportHooks {
  /** Called between batches with the rows done so far, and their total once it is known. It may throw to stop. */
  progress(stage: 'checking' | 'writing', rows: number, total?: number): void;
  /** Called after each batch is written; the next waits for it. */
  afterBatch(): Promise<void>;
}

/** Checks a file whole, and only then writes the rows that are not there yet. */
export class ImportRun<Item extends object> {
  readonly report: ImportReport;
  private checked = new CheckedRows<Item>();

  constructor(
    private readonly fields: Field[],
    private readonly kind: RowImport<Item>,
    private readonly options: ImportOptions,
    private readonly hooks: ImportHooks,
  ) {
    this.report = {
      dryRun: options.dryRun,
      imported: 0,
      skipped: 0,
      errors: [],
      errorCount: 0,
      warnings: [],
      file: null,
      fields: fields.map(({ name, label, required }) => ({ name, label, required })),
      columns: [],
      preview: [],
      unknownStates: [],
    };
  }

  /** Throws `ImportRefused` if anything in the file is wrong. */
  async run(bytes: Buffer): Promise<ImportReport> {
    const { plan, total } = await this.checkFile(bytes).catch((error: unknown) => {
      if (!(error instanceof UnreadableFile)) throw error;
      this.add([{ row: error.row ?? null, column: null, field: 'body', message: error.detail }]);
      throw new ImportRefused(this.report, error.code, error.code === 'file-too-large' ? 413 : 422);
    });
    const imported = this.options.dryRun || plan.fresh === 0 ? plan.fresh : await this.write(plan);
    return { ...this.report, imported, skipped: total - imported };
  }

  private async checkFile(bytes: Buffer): Promise<{ plan: Plan<Item>; total: number }> {
    const { fields, options, report } = this;
    const isHeading = headingTest(fields, options);
    const workbook = await openWorkbook(bytes, { mostUnpackedBytes, encoding: options.encoding, isHeading });
    const { table, passedOver } = await findTable(workbook, fields, options);
    report.file = describe(workbook, table);
    report.columns = table.columns;
    report.warnings = fileWarnings(workbook, table, passedOver);
    this.add(table.errors);
    if (report.errorCount > 0) throw new ImportRefused(report);
    if (await table.sheet.exceeds(mostRows + table.headerRow)) throw tooManyRows();

    const rows = new DataRows(table, workbook.text);
    let checked = await this.check(rows);
    if (this.kind.timeColumns.some((column) => column.settledLate)) checked = await this.check(rows);
    report.warnings.push(...rows.warnings());
    report.unknownStates = this.kind.unknownStates?.() ?? [];
    if (report.errorCount > 0) throw new ImportRefused(report);

    const plan = await checked.plan();
    report.warnings.push(...plan.warnings);
    if (checked.total === 0) report.warnings.push({ code: 'no-rows', message: texts.noRows });
    return { plan, total: checked.total };
  }

  private async check(rows: DataRows): Promise<{ plan(): Promise<Plan<Item>>; total: number }> {
    const { kind, report } = this;
    Object.assign(report, { errors: [], errorCount: 0, preview: [] });
    this.checked = new CheckedRows();
    const check = kind.startCheck();
    let total = 0;
    for await (const batch of rows.batches()) {
      if ((total += batch.length) > mostRows) throw tooManyRows();
      const whole = batch.filter((row) => row.errors.length === 0);
      const items = await kind.read(whole);
      const good = whole
        .map((row, at) => ({ row, item: items[at]! }))
        .filter(({ row }) => !row.errors.length);
      await check.note(good);
      for (const { row, item } of good.slice(0, previewRows - report.preview.length)) {
        if (row.errors.length === 0)
          report.preview.push({ row: row.number, values: { ...(item as object) } });
      }
      this.add(batch.flatMap((row) => row.errors));
      if (report.errorCount === 0) this.checked.add(good.map(({ row, item }) => [row.number, item]));
      this.hooks.progress('checking', total);
    }
    return { plan: () => check.plan(), total };
  }

  private async write(plan: Plan<Item>): Promise<number> {
    let [sent, written] = [0, 0];
    for (const batch of this.checked.batches()) {
      const wanted = batch.filter(([row]) => plan.wants(row));
      if (wanted.length === 0) continue;
      this.hooks.progress('writing', sent, plan.fresh);
      // All at once, because the store commits waiting appends together; none may outlive a failure.
      const outcomes = await Promise.allSettled(wanted.map(([row, item]) => plan.write(row, item)));
      for (const outcome of outcomes) {
        if (outcome.status === 'rejected') throw outcome.reason;
        if (outcome.value) written++;
      }
      sent += wanted.length;
      await this.hooks.afterBatch();
    }
    return written;
  }

  private add(errors: ImportError[]): void {
    this.report.errors.push(...errors.slice(0, mostErrorsListed - this.report.errors.length));
    this.report.errorCount += errors.length;
  }
}

function describe({ format, text, sheets }: Workbook, table: FoundTable): ImportReport['file'] {
  return {
    format,
    encoding: text?.encoding ?? null,
    separator: text?.separator ?? null,
    sheets: text ? [] : sheets.map(({ name }) => name),
    sheet: text ? null : table.sheet.name,
    headerRow: table.headerRow,
  };
}

function tooManyRows(): UnreadableFile {
  return new UnreadableFile(
    'file-too-large',
    fill(texts.tooManyRows, { mostRows: inBoth((language) => mostRows.toLocaleString(language)) }),
  );
}
