import { type ReadOptions, unreadable, type Workbook } from './sheet.js';
import texts from './texts.json' with { type: 'json' };

const otherFormats = /^(?:%PDF|\x89PNG|\xff\xd8\xff|GIF8|Rar!|7z\xbc\xaf|\{\\rtf)/s;
const markup = /^(?:\xef\xbb\xbf)?\s*(?:<\?xml|<!doctype|<html|<table|mime-version:)/i;

/** Opens a CSV or XLSX file. Its content tells which, for names and media types often lie. */
export async function openWorkbook(bytes: Buffer, options: ReadOptions): Promise<Workbook> {
  const start = bytes.toString('latin1', 0, 64);
  if (bytes.length === 0) throw unreadable(texts.fileEmpty);
  if (start.startsWith('PK') && bytes[2]! < 9) {
    return (await import('./xlsx/read-xlsx.js')).readXlsx(bytes, options.mostUnpackedBytes);
  }
  if (start.startsWith('\xd0\xcf\x11\xe0')) {
    if (bytes.includes('EncryptedPackage', 0, 'utf16le')) {
      throw unreadable(texts.workbookProtectedPassword);
    }
    throw unreadable(texts.thisOldExcelFile);
  }
  if (markup.test(start) || otherFormats.test(start)) {
    throw unreadable(texts.thisNeitherCsvNorXlsx);
  }
  return (await import('./csv/read-csv.js')).readCsv(bytes, options);
}
