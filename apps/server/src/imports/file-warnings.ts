import type { Workbook } from '#spreadsheets/sheet';
import type { FoundTable } from './find-table.js';
import { type ImportWarning, someOf } from './import-report.js';

/** What was guessed about the file, and what of it is not read. */
export function fileWarnings({ text }: Workbook, table: FoundTable, passedOver: string[]): ImportWarning[] {
  const warnings: ImportWarning[] = [];
  const warn = (code: string, hu: string, en: string): void =>
    void warnings.push({ code, message: { hu, en } });
  if (text?.guessed) {
    warn(
      'encoding-guessed',
      `A fájl Windows-1250 és ISO 8859-2 kódolású is lehet; így olvastuk: ${text.encoding}. Ha a különleges karakterek hibásak, adja meg a másikat (encoding).`,
      `The file could be Windows-1250 or ISO 8859-2, and was read as ${text.encoding}. If special characters look wrong, set the other as its encoding.`,
    );
  }
  if (passedOver.length > 0) {
    const names = someOf(passedOver);
    warn('ignored-sheets', `Ezek a munkalapok kimaradnak: ${names}`, `These sheets are left out: ${names}`);
  }
  const ignored = table.columns.filter(({ field }) => field === null);
  if (ignored.length > 0) {
    const names = someOf(
      ignored.map(({ heading, letter }) => heading || letter),
      30,
    );
    warn('ignored-columns', `Ezek az oszlopok kimaradnak: ${names}`, `These columns are left out: ${names}`);
  }
  return warnings;
}
